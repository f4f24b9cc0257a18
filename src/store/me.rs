use dota::ids::AccountId;
use dota::player::{Player, Rank};
use dota::positions::Position;
use dota::scope::Scope;
use opendota::players::ProfileOf;
use serde::{Deserialize, Serialize};
use slice_store::query::QueryAction;
use slice_store::{Reacts, slice};

use super::api_query::ApiQuery;

/// The account marked "This is me", and the position that I play. This is a stored format.
#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Me {
    pub account: Option<Account>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub position: Option<Position>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Account {
    pub id: AccountId,
    pub name: String,
    pub rank: Option<Rank>,
}

impl From<&Player> for Account {
    fn from(player: &Player) -> Self {
        Self { id: player.account, name: stored_name(player.name(), player.account), rank: player.rank }
    }
}

/// What is stored is the same in every language.
pub fn stored_name(name: Option<&String>, account: AccountId) -> String {
    name.cloned().unwrap_or_else(|| format!("Player {account}"))
}

#[slice(serde)]
impl Me {
    fn remember(&mut self, account: Account) {
        self.account = Some(account);
    }

    fn forget(&mut self) {
        self.account = None;
    }

    fn choose_position(&mut self, position: Option<Position>) {
        self.position = position;
    }
}

impl Me {
    pub fn id(&self) -> Option<AccountId> {
        self.account.as_ref().map(|account| account.id)
    }

    pub fn is(&self, id: AccountId) -> bool {
        self.id() == Some(id)
    }

    pub fn bracket(&self) -> Option<Scope> {
        Some(self.account.as_ref()?.rank?.bracket())
    }
}

/// The remembered name and rank follow the profile whenever it loads.
impl Reacts<QueryAction> for Me {
    fn react(&mut self, action: &QueryAction) -> bool {
        let profile = action.data_of::<ApiQuery<ProfileOf>>().filter(|profile| self.is(profile.value.account));
        let Some(profile) = profile else { return false };
        self.account = Some(Account::from(&*profile.value));
        true
    }
}
