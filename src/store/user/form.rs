use crate::api::users::User;
use crate::dota::spelling::narrow;
use crate::language::say;

const LONGEST_TEXT: usize = 100;
const OLDEST: u32 = 150;

/// The fields as typed, or what is wrong with each, in the order of [`LABELS`].
pub type Fields = [String; 3];

pub fn labels() -> [&'static str; 3] {
    [say!(user_name), say!(age), say!(department)]
}

pub fn fields(user: &User) -> Fields {
    [user.name.clone(), user.age.map(|age| age.to_string()).unwrap_or_default(), user.department.clone()]
}

pub fn validate([name, age, department]: &Fields) -> Result<User, Fields> {
    let name = text(name).and_then(|name| match name.as_str() {
        // Browsers drop these from a URL's path.
        "" | "." | ".." => Err(say!(enter_name).into()),
        _ => Ok(name),
    });
    match (name, years(age), text(department)) {
        (Ok(name), Ok(age), Ok(department)) => Ok(User { name, age: Some(age), department }),
        (name, age, department) => Err([name.err(), age.err(), department.err()].map(Option::unwrap_or_default)),
    }
}

fn text(typed: &str) -> Result<String, String> {
    let text = typed.trim();
    if text.chars().count() > LONGEST_TEXT {
        Err(say!(text_too_long, longest_text = LONGEST_TEXT))
    } else {
        Ok(text.into())
    }
}

fn years(typed: &str) -> Result<u32, String> {
    let digits: String = typed.chars().filter(|letter| !letter.is_whitespace()).map(narrow).collect();
    digits.parse().ok().filter(|age| *age <= OLDEST).ok_or_else(|| say!(age_out_of_range, oldest = OLDEST))
}
