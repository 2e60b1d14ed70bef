//! A mutation fuzzer for every parser of outside input. The ordinary test gives each a short seeded run.
//! For a long one: `FUZZ=task FUZZ_SECONDS=300 cargo test --test suite fuzz -- --ignored --nocapture`.

mod mutate;
mod targets;

use std::collections::{BTreeMap, BTreeSet};
use std::panic::catch_unwind;
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::{Duration, Instant};

use fastrand::Rng;
use targets::{TARGETS, Target};

const MAX_CORPUS: usize = 3000;
const HANG: Duration = Duration::from_secs(60);

struct Fuzzer {
    target: &'static Target,
    random: Rng,
    corpus: Vec<Vec<u8>>,
    outcomes: BTreeSet<String>,
    /// The shortest input for each kind of panic.
    panics: BTreeMap<String, Vec<u8>>,
}

/// An outcome without what it quotes or counts, so that only a new kind of answer is news.
fn kind_of(outcome: &str) -> String {
    let unquoted = outcome.split('"').step_by(2).flat_map(str::chars);
    unquoted.filter(char::is_ascii_lowercase).take(48).collect()
}

impl Fuzzer {
    fn new(target: &'static Target, seed: u64) -> Self {
        let corpus = (target.samples)();
        let accepted = corpus.iter().filter(|sample| (target.run)(sample).is_ok()).count();
        assert!(
            accepted > 0,
            "{} accepts none of its samples, so their mutations would not get far",
            target.name
        );
        Self {
            target,
            random: Rng::with_seed(seed),
            corpus,
            outcomes: BTreeSet::new(),
            panics: BTreeMap::new(),
        }
    }

    /// An input that gets a new kind of answer is kept for further mutation.
    fn try_input(&mut self, input: Vec<u8>) {
        match catch_unwind(|| (self.target.run)(&input)) {
            Ok(result) => {
                let known = self.outcomes.len();
                self.outcomes.extend(
                    result.unwrap_or_else(|error| vec![error]).iter().map(|outcome| kind_of(outcome)),
                );
                if self.outcomes.len() > known && self.corpus.len() < MAX_CORPUS {
                    self.corpus.push(input);
                }
            }
            Err(panic) => {
                let message =
                    panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref().copied());
                let shortest =
                    self.panics.entry(kind_of(message.unwrap_or_default())).or_insert_with(|| input.clone());
                if input.len() < shortest.len() {
                    *shortest = input;
                }
            }
        }
    }

    fn next_input(&mut self) -> Vec<u8> {
        mutate::mutation(&self.corpus, &mut self.random)
    }

    fn assert_no_panic(&self) {
        let files: Vec<_> = self.panics.iter().map(|(kind, input)| keep(self.target, kind, input)).collect();
        assert!(files.is_empty(), "these inputs panic: {files:#?}");
    }
}

fn keep(target: &Target, kind: &str, input: &[u8]) -> String {
    let path = format!("{}/fuzz-{}-{kind}", env!("CARGO_TARGET_TMPDIR"), target.name);
    std::fs::write(&path, input).unwrap();
    path
}

#[test]
fn no_parser_panics_on_a_few_mutations() {
    for target in &TARGETS {
        let mut fuzzer = Fuzzer::new(target, 1);
        for _ in 0..100 {
            let input = fuzzer.next_input();
            fuzzer.try_input(input);
        }
        fuzzer.assert_no_panic();
    }
}

#[test]
fn the_fuzzer_finds_a_planted_fault() {
    static CARELESS: Target = Target {
        name: "careless",
        run: |bytes| {
            Ok(str::from_utf8(bytes)
                .iter()
                .filter(|line| line.len() > 4)
                .map(|line| line[..4].to_owned())
                .collect())
        },
        samples: || vec![b"#FNA 11,0042".to_vec()],
        folders: &[],
    };
    let mut fuzzer = Fuzzer::new(&CARELESS, 1);
    for _ in 0..300 {
        let input = fuzzer.next_input();
        fuzzer.try_input(input);
    }
    assert!(!fuzzer.panics.is_empty());
}

#[test]
#[ignore = "takes five minutes for each parser"]
fn long_run() {
    let setting = |name| std::env::var(name).ok().map(|value| value.parse::<u64>().unwrap());
    let chosen =
        TARGETS.iter().filter(|target| std::env::var("FUZZ").ok().is_none_or(|name| name == target.name));
    assert!(
        chosen.clone().count() > 0,
        "FUZZ must be one of {:?}",
        TARGETS.each_ref().map(|target| target.name)
    );
    for target in chosen {
        let seed = setting("FUZZ_SEED").unwrap_or_else(|| fastrand::u64(..));
        let end = Instant::now() + Duration::from_secs(setting("FUZZ_SECONDS").unwrap_or(300));
        let (announce, inputs) = channel();
        let worker = std::thread::spawn(move || {
            let mut fuzzer = Fuzzer::new(target, seed);
            fuzzer.corpus.extend(targets::reference_samples(target));
            while Instant::now() < end {
                let input = fuzzer.next_input();
                announce.send(input.clone()).unwrap();
                fuzzer.try_input(input);
            }
            fuzzer
        });
        let (mut count, mut current) = (0, Vec::new());
        loop {
            match inputs.recv_timeout(HANG) {
                Ok(input) => (count, current) = (count + 1, input),
                Err(RecvTimeoutError::Timeout) => {
                    panic!("this input hangs: {}", keep(target, "hang", &current))
                }
                Err(RecvTimeoutError::Disconnected) => break,
            }
        }
        let fuzzer = worker.join().unwrap();
        println!("{}: seed {seed}, {count} inputs, {} kinds of answer", target.name, fuzzer.outcomes.len());
        fuzzer.assert_no_panic();
    }
}
