//! A task file, and its course.
#![no_main]

use fanetscope::field::race::Course;
use fanetscope::formats::{recognise, tasks};
use fanetscope::model::Time;
use fanetscope_fuzz::{assert_on_earth, assert_storable};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let _ = recognise::kind(bytes);
    let now = Time(1_783_159_200_000);
    let Ok(parsed) = tasks::read(bytes, tasks::Choice::Near(now)) else { return };
    let task = parsed.data.task;
    assert_storable(&task);
    tasks::read_all(tasks::xctsk::write_qr_text(&task).as_bytes()).expect("a shared task can be read");
    // A route costs a hundred times the reading.
    if !bytes.len().is_multiple_of(8) {
        return;
    }
    let course = Course::new(task, 0.1).expect("an offered task can be flown");
    course.route().iter().copied().for_each(assert_on_earth);
    assert!(course.distance_m().is_finite(), "the task has no distance");
    course.schedule(now);
});
