//! What another station can say. Each line is a kind byte and a message's content, which is packed here
//! so that the fuzzer need not guess at deflate.
#![no_main]

use std::sync::Arc;

use fanetscope::field::{Day, View};
use fanetscope::geo::UnknownGround;
use fanetscope::model::{Steady, Time};
use fanetscope::team::wire::{self, Message};
use fanetscope::team::{Exchange, Key, Lane, Output, Own, Past};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let _ = Message::decode(bytes);
    let (mut day, other) = (Day::default(), Key([2; 32]));
    let own = Own { day: Arc::default(), run: 1, heartbeat: Default::default() };
    let mut exchange = Exchange::new(Key([1; 32]), 1, Past::default(), own);
    exchange.link_up(other, Steady(0));
    exchange.tick(Steady(0));
    let lines = bytes.split(|byte| *byte == b'\n').filter_map(<[u8]>::split_first);
    for (now, (kind, content)) in (1..20).map(|step| Steady(step * 300)).zip(lines) {
        let message = wire::pack(*kind, content);
        if let Ok(read) = Message::decode(&message) {
            assert!(Message::decode(&read.encode()).is_ok(), "what was accepted cannot be passed on");
        }
        exchange.receive(other.tag(), Lane::Urgent, &message, now);
        for output in exchange.tick(now) {
            match output {
                Output::Send(.., message) => assert!(Message::decode(&message).is_ok(), "it says what it would refuse"),
                Output::Take(_, events) => _ = day.insert(&events),
                _ => {}
            }
        }
        std::hint::black_box((exchange.members(now), exchange.question(), exchange.next_dial(now)));
    }
    std::hint::black_box(View::at(&day, day.span().map_or(Time(0), |(_, last)| last), &UnknownGround));
});
