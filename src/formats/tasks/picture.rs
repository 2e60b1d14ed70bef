//! A task's QR code in a PNG, as planners save it and as screenshots hold it.

use super::xctsk;

/// A 5K screen.
const MAX_PIXELS: u64 = 15_000_000;

/// The text of the first code in the picture that holds a task.
pub fn task_text(bytes: &[u8]) -> Option<String> {
    let mut decoder = png::Decoder::new(std::io::Cursor::new(bytes));
    decoder.set_transformations(png::Transformations::normalize_to_color8());
    let mut reader = decoder
        .read_info()
        .ok()
        .filter(|reader| u64::from(reader.info().width) * u64::from(reader.info().height) <= MAX_PIXELS)?;
    let mut pixels = vec![0; reader.output_buffer_size()?];
    let frame = reader.next_frame(&mut pixels).ok()?;
    let (width, samples) = (frame.width as usize, frame.color_type.samples());
    let brightness = |x: usize, y: usize| match pixels[(y * width + x) * samples..][..samples] {
        // A transparent background is paper.
        [_, alpha] | [_, _, _, alpha] if alpha < 128 => u8::MAX,
        [grey] | [grey, _] | [_, grey, _, ..] => grey,
        [] => u8::MAX,
    };
    // The detector asserts its geometry, which an odd picture can upset.
    let scan = || {
        let mut picture =
            rqrr::PreparedImage::prepare_from_greyscale(width, frame.height as usize, brightness);
        picture
            .detect_grids()
            .iter()
            .filter_map(|grid| Some(grid.decode().ok()?.1))
            .find(|text| xctsk::is_xctsk(text))
    };
    std::panic::catch_unwind(scan).ok()?
}
