use fastrand::Rng;
use slice_store::testing::TestStore;
use slice_store::{Context, Root, Standard};

use crate::fixture::*;

async fn load_latest(cx: Context<App>) {
    cx.take_latest(pings, async |cx, question| {
        cx.promise(DocAction::load, question).run(async |cx, question| cx.services().ask(question).await);
    });
}

#[test]
fn replaying_the_serialised_log_gives_the_same_state() {
    for seed in 0..200 {
        let mut rng = Rng::with_seed(seed);
        let store = TestStore::new(builder().saga(load_latest));
        for question in 0..30 {
            match (rng.u8(..4), rng.choice(store.services().open())) {
                (0, _) => store.dispatch(add(rng.i32(-9..9))),
                (1, _) => store.dispatch(CounterAction::reset()),
                (2, Some(open)) => answer(&store, open, if rng.bool() { Ok(open) } else { Err("no".into()) }),
                _ => store.dispatch(ping(question)),
            }
        }
        for open in store.services().open() {
            answer(&store, open, Ok(0));
        }
        let mut replayed = App::default();
        for action in store.take_received() {
            replayed.reduce(&AppAction::from_standard(&action.to_standard().unwrap()).unwrap().unwrap());
        }
        assert_eq!(replayed, store.select(App::clone), "seed {seed}");
    }
}

#[test]
fn under_any_order_of_replies_the_latest_request_wins_and_no_task_leaks() {
    for seed in 0..200 {
        let mut rng = Rng::with_seed(seed);
        let store = TestStore::new(builder().saga(load_latest));
        let last = rng.i32(1..8);
        let mut unanswered = Vec::new();
        for question in 1..=last {
            store.promise(DocAction::save, -question).run(async |cx, edit| cx.services().ask(edit).await);
            store.send(ping(question));
            unanswered.extend([question, -question]);
            rng.shuffle(&mut unanswered);
            let kept = if question == last { 0 } else { rng.usize(..=unanswered.len()) };
            for question in unanswered.split_off(kept) {
                answer(&store, question, Ok(question));
            }
        }
        store.take_received();
        let doc = store.select(|app| app.doc.clone());
        assert_eq!(
            (doc.loaded, doc.latest, *doc.text.get(), doc.text.is_pending()),
            (Some(last), None, -last, false),
            "seed {seed}"
        );
        assert_eq!(store.running_tasks(), 0, "seed {seed}");
    }
}
