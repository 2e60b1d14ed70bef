//! Bare chips: the production drivers, down to the USB transfer, against strict models.

mod chips;
mod engine;
mod model;
mod probe;
mod registers;
mod station;

use fanetscope::fanet::Region;
use fanetscope::link::radio::{Chip, Target, find};
use fanetscope::link::spec::ReceiverSpec;
use model::bench::Bench;

fn target(source: &str) -> Target {
    let Ok(ReceiverSpec::Chip { bridge, chip }) = source.parse() else { panic!("{source} is no chip") };
    Target::named(&bridge, &chip).unwrap()
}

/// A chip that is listening.
fn start(source: &str, region: Region, power_dbm: i8) -> (Bench, Box<dyn Chip>) {
    let bench = Bench::new(source);
    let mut chip = find(&bench, &target(source), None, None).unwrap().open(&bench.host()).unwrap();
    chip.reset().unwrap();
    chip.identify().unwrap();
    chip.start(region, power_dbm).unwrap();
    (bench, chip)
}
