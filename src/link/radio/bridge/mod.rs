//! SPI masters: two USB bridges and the Linux kernel's own.

pub mod ch341;
pub mod ft232h;
#[cfg(target_os = "linux")]
pub mod spidev;

/// The levels of up to eight output pins. Both bridges can only set all of them at once.
#[derive(Debug, Clone, Copy, Default)]
struct Outputs {
    levels: u8,
    directions: u8,
}

impl Outputs {
    fn of(pins: impl IntoIterator<Item = (u8, bool)>) -> Self {
        let mut outputs = Self::default();
        for (pin, high) in pins {
            outputs.set(pin, high);
        }
        outputs
    }

    fn set(&mut self, pin: u8, high: bool) {
        let mask = 1u8.checked_shl(pin.into()).unwrap_or(0);
        self.directions |= mask;
        self.levels = if high { self.levels | mask } else { self.levels & !mask };
    }
}

fn bit_is_set(word: u16, pin: u8) -> bool {
    word.checked_shr(pin.into()).is_some_and(|shifted| shifted & 1 == 1)
}
