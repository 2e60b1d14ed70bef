use super::*;
use crate::support::{json, rounds, run_in, stderr};

/// Two pages are less than 1 % of it.
const LARGE: i64 = 12_000;

struct Sample {
    _folder: TempDir,
    path: PathBuf,
    bytes: Vec<u8>,
    events: Vec<Event>,
}

impl Sample {
    fn new(write: fn(&Path, &[Event]), count: i64) -> Self {
        let (_folder, path) = folder();
        write(&path, &day(count));
        Self { bytes: std::fs::read(&path).unwrap(), events: read_rows(&path).0, _folder, path }
    }

    fn pages(&self) -> usize {
        self.bytes.len() / PAGE
    }

    fn damage(&self, harm: impl FnOnce(&mut Vec<u8>)) {
        let mut bytes = self.bytes.clone();
        harm(&mut bytes);
        std::fs::write(&self.path, bytes).unwrap();
    }

    /// How many events are missing, how many are not as they were written, and what was said.
    fn read_after(&self, harm: impl FnOnce(&mut Vec<u8>)) -> (usize, usize, Option<Loss>) {
        self.damage(harm);
        let (found, lost) = read_rows(&self.path);
        let key = |event: &Event| (matches!(event.body, Body::Heard(_)), event.id);
        let is_true = |event: &&Event| {
            self.events.binary_search_by_key(&key(event), key).is_ok_and(|at| self.events[at] == **event)
        };
        let true_ones = found.iter().filter(is_true).count();
        (self.events.len() - true_ones, found.len() - true_ones, lost)
    }

    /// Most bits are in rows, so two in three are taken from the heads of the file and of the pages.
    fn some_bits(&self, count: usize) -> Vec<usize> {
        let mut random = fastrand::Rng::with_seed(5);
        let bit = |index: usize| match index % 3 {
            0 => random.usize(..self.bytes.len() * 8),
            1 => random.usize(..self.pages()) * PAGE * 8 + random.usize(..16 * 8),
            _ => random.usize(..110 * 8),
        };
        // The lowest bit of the format's number makes it the next format, which is refused untouched.
        (0..count).map(bit).filter(|bit| !(63 * 8..63 * 8 + 2).contains(bit)).collect()
    }
}

fn flip(bit: usize) -> impl FnOnce(&mut Vec<u8>) {
    move |bytes| bytes[bit / 8] ^= 1 << (bit % 8)
}

fn zero(pages: [usize; 2]) -> impl FnOnce(&mut Vec<u8>) {
    move |bytes| pages.iter().for_each(|page| bytes[page * PAGE..][..PAGE].fill(0))
}

/// In every copy, since a page that was split keeps stale ones of the rows that moved on.
fn flip_within(part: &[u8], bit: usize) -> impl FnOnce(&mut Vec<u8>) {
    move |bytes| {
        while let Some(start) = bytes.windows(part.len()).position(|window| window == part) {
            flip(start * 8 + bit)(bytes);
        }
    }
}

fn line_of(event: &Event) -> &[u8] {
    let Body::Heard(heard) = &event.body else { panic!("it is a record") };
    heard.line.as_bytes()
}

#[test]
fn a_flipped_bit_costs_one_row_at_most_and_is_counted() {
    let (sample, mut noticed) = (Sample::new(write_format_2, 400), 0);
    for bit in sample.some_bits(rounds(450)) {
        let (missing, false_ones, lost) = sample.read_after(flip(bit));
        assert!(missing <= 1 && false_ones == 0, "bit {bit}: {missing} missing, {false_ones} false");
        match lost {
            Some(lost) => {
                assert!(
                    lost == Loss::Rows(missing) || lost == Loss::Unknown && missing == 0,
                    "bit {bit}: {lost}"
                );
                noticed += 1;
            }
            // It meant nothing, so SQLite can go on writing.
            None => {
                let more = Event { id: EventId::default(), ..sample.events[0].clone() };
                write_format_2(&sample.path, std::slice::from_ref(&more));
                assert!(
                    read(&sample.path) == (in_reading_order(&[&sample.events[..], &[more]].concat()), None),
                    "bit {bit}"
                );
            }
        }
    }
    assert!(noticed > 200, "{noticed}");
}

#[test]
fn a_flipped_bit_in_format_1_costs_one_row_at_most() {
    let sample = Sample::new(write_format_1, 400);
    for bit in sample.some_bits(rounds(450)) {
        let (missing, false_ones, lost) = sample.read_after(flip(bit));
        // A key that moves between its neighbours' cannot be told from theirs.
        assert!(
            missing <= 1 + false_ones && false_ones <= 1,
            "bit {bit}: {missing} missing, {false_ones} false"
        );
        assert!(lost.is_some() || missing == false_ones, "bit {bit}");
    }
}

#[test]
fn in_format_1_broken_text_and_an_absurd_time_are_damage() {
    let sample = Sample::new(write_format_1, 400);
    let [middle, last] = [200, 399].map(|index: i64| (1_783_159_200_000 + index * 40).to_be_bytes());
    let texts = [(line_of(&sample.events[50]), 7), (b"{\"record\"", 0)];
    // To the year 3141 in the last row, and by a year or more either way in the middle.
    let times = [(&last[2..], 5), (&middle[2..], 8 + 3), (&middle[2..], 8 + 5)];
    for (part, bit) in texts.into_iter().chain(times) {
        assert_eq!(sample.read_after(flip_within(part, bit)), (1, 0, Some(Loss::Rows(1))), "{part:?}");
    }
}

#[test]
fn two_zeroed_pages_cost_less_than_one_percent() {
    for (write, is_counted) in [(write_format_2 as fn(&Path, &[Event]), true), (write_format_1, false)] {
        let (sample, mut random) = (Sample::new(write, LARGE), fastrand::Rng::with_seed(2));
        let last = sample.pages() - 1;
        let chosen = [[0, 1], [0, 3], [1, 2], [2, 3], [9, last - 10], [0, last]];
        let random = std::iter::repeat_with(|| [(); 2].map(|()| random.usize(..=last)));
        for pages in chosen.into_iter().chain(random.take(rounds(2))) {
            let (missing, false_ones, lost) = sample.read_after(zero(pages));
            assert!(missing * 100 <= sample.events.len() && false_ones == 0, "{pages:?}: {missing}");
            // The second page holds the tally.
            let is_counted = is_counted && !pages.contains(&1);
            assert!(
                lost == Some(Loss::Rows(missing)) || !is_counted && lost == Some(Loss::Unknown),
                "{pages:?}: {lost:?}"
            );
        }
    }
}

#[test]
fn a_cut_is_noticed_wherever_it_falls() {
    for (write, is_counted) in [(write_format_2 as fn(&Path, &[Event]), true), (write_format_1, false)] {
        let sample = Sample::new(write, 1000);
        for (cut, most) in [(1, 1), (PAGE, 50), (6000, 100), (sample.bytes.len() / 2, 700)] {
            let (missing, false_ones, lost) = sample.read_after(|bytes| bytes.truncate(bytes.len() - cut));
            assert!((1..=most).contains(&missing) && false_ones == 0, "{cut}: {missing}");
            assert_eq!(lost, Some(if is_counted { Loss::Rows(missing) } else { Loss::Unknown }), "{cut}");
        }
        assert_eq!(sample.read_after(Vec::clear), (1000, 0, Some(Loss::Everything)));
    }
}

#[test]
fn damage_among_the_receptions_spares_the_records_and_the_other_lookups() {
    let sample = Sample::new(write_format_2, 1000);
    sample.damage(flip_within(line_of(&sample.events[500]), 0));
    assert_eq!(
        journal::read_records(&sample.path, drop).unwrap(),
        journal::Reading { events: 2, lost: None }
    );
    let ids = [499, 500, 501].map(|index| sample.events[index].id);
    assert_eq!(
        journal::events(&sample.path, &ids).unwrap(),
        [499, 501].map(|index| sample.events[index].clone())
    );
}

#[test]
fn a_row_that_was_deleted_by_hand_is_counted() {
    let sample = Sample::new(write_format_2, 100);
    Connection::open(&sample.path)
        .unwrap()
        .execute_batch("PRAGMA secure_delete = ON; DELETE FROM receptions WHERE seq = 20")
        .unwrap();
    assert_eq!(read(&sample.path).1, Some(Loss::Rows(1)));
}

#[test]
fn damage_in_the_wal_of_a_killed_station_does_not_hide_the_later_writes() {
    let ((_live, live), events) = (folder(), day(600));
    let mut journal = Journal::open(&live).unwrap();
    events.chunks(20).for_each(|batch| journal.append(batch).unwrap());
    let wal = std::fs::read(with_suffix(&live, "-wal")).unwrap();
    let killed = |harm: &dyn Fn(&mut Vec<u8>)| {
        let ((folder, path), mut wal) = (folder(), wal.clone());
        harm(&mut wal);
        std::fs::copy(&live, &path).unwrap();
        std::fs::write(with_suffix(&path, "-wal"), wal).unwrap();
        (folder, path)
    };
    for at in [0, 18, 32 + 24 + 4000, wal.len() / 2] {
        let (_folder, path) = killed(&|wal| wal[at] ^= 4);
        let (found, lost) = read(&path);
        assert!(found.len() >= 599 && lost == Some(Loss::Rows(600 - found.len())), "{at}: {lost:?}");
        assert!(matches!(Journal::open(&path), Err(journal::Error::Damaged)));
        journal::repair(&path).unwrap();
        assert_whole(&path, &found);
    }
    // A last write that is torn was never confirmed.
    assert_whole(&killed(&|wal| wal.truncate(wal.len() - 100)).1, &events[..580]);
    assert_whole(&killed(&|wal| *wal.last_mut().unwrap() ^= 1).1, &events[..580]);
}

#[test]
fn what_is_no_day_is_refused() {
    let (_folder, path) = folder();
    Connection::open(&path)
        .unwrap()
        .execute_batch("CREATE TABLE tiles (a); INSERT INTO tiles VALUES (1)")
        .unwrap();
    let mut random = fastrand::Rng::with_seed(1);
    let noise = std::iter::repeat_with(|| random.u8(..)).take(5 * PAGE).collect();
    for bytes in [std::fs::read(&path).unwrap(), noise, b"x".to_vec()] {
        std::fs::write(&path, &bytes).unwrap();
        assert!(matches!(journal::read(&path, drop), Err(journal::Error::Damaged)));
        assert!(matches!(Journal::open(&path), Err(journal::Error::Damaged)));
        assert_eq!(std::fs::read(&path).unwrap(), bytes);
    }
}

#[test]
fn report_gives_the_rest_of_a_damaged_day_with_a_warning() {
    for write in [write_format_1, write_format_2] {
        let sample = Sample::new(write, 100);
        sample.damage(flip_within(line_of(&sample.events[50]), 7));
        let output =
            run_in(sample.path.parent().unwrap(), &["report", "--json", sample.path.to_str().unwrap()], "");
        assert!(json(&output)["frames"] == 98 && stderr(&output).contains("damaged"), "{}", stderr(&output));
    }
}
