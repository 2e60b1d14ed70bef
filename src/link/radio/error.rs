//! What can go wrong between the USB port and the antenna, and what a user can do about it.

pub type Result<T> = std::result::Result<T, RadioError>;

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum RadioError {
    #[error("no {0} is plugged in")]
    NotPluggedIn(String),
    #[error("the CH341 board is set to serial or printer mode")]
    WrongMode,
    #[error("{0} devices could be the radio, and nothing tells them apart")]
    Ambiguous(usize),
    #[error("no permission to open {0}")]
    Denied(String),
    #[error("{0} is in use by another program")]
    InUse(String),
    #[error("{0} has no WinUSB driver")]
    NoDriver(String),
    #[error("{0} does not exist")]
    NoSuchPath(String),
    #[error("{0}")]
    BadSetup(String),
    #[error("the stick was unplugged")]
    Unplugged,
    #[error("the bridge failed: {0}")]
    Bridge(String),
    #[error("the chip's BUSY line stays high")]
    BusyStuck,
    #[error("no chip answers: every byte reads {0:02X}")]
    NoChip(u8),
    #[error("the chip is no {expected}: its version reads {found}")]
    WrongChip { expected: &'static str, found: String },
    #[error("byte {0} of the chip's buffer reads back differently")]
    ReadBack(usize),
    #[error("the chip's oscillator does not start")]
    Oscillator,
    #[error("the chip reports error {0:04X}")]
    ChipFault(u16),
    #[error("the chip has lost its {0}")]
    LostSetting(&'static str),
    #[error("the chip did not finish {0}")]
    Timeout(&'static str),
    #[error("the noise level never changes, so the receiver is not running")]
    Deaf,
    #[error("each look at the chip takes {0:.1?}, which is slow enough to lose frames")]
    TooSlow(std::time::Duration),
    #[error("the channel was never free")]
    ChannelBusy,
    #[error("no frame was heard in {seconds} s ({damaged} damaged)")]
    NothingHeard { seconds: u64, damaged: u64 },
}

impl RadioError {
    /// What is wrong and what to do, in whole sentences.
    pub fn explanation(&self) -> String {
        let mut what = self.to_string();
        if let Some(first) = what.get_mut(..1) {
            first.make_ascii_uppercase();
        }
        format!("{what}. {}", self.advice())
    }

    /// The usual cause, as something to do.
    pub fn advice(&self) -> &'static str {
        match self {
            Self::NotPluggedIn(_) => {
                "Plug the stick in. If it is, try another port and a cable that carries data."
            }
            Self::WrongMode => "Move its mode jumper to I2C/SPI and plug it in again.",
            Self::Ambiguous(_) => "Unplug the others: flash programmers use the same USB id as radio sticks.",
            Self::Denied(_) if cfg!(target_os = "linux") => {
                "For a USB stick, install 70-fanetscope.rules in /etc/udev/rules.d and plug it in again. \
                 For spidev, join the groups spi and gpio and log in again."
            }
            Self::Denied(_) | Self::InUse(_) => {
                "Close the program that holds it, such as meshtasticd or a second fanetscope."
            }
            Self::NoDriver(_) => "Bind WinUSB to it with Zadig. The maker's own driver does not work here.",
            Self::NoSuchPath(_) => "Switch SPI on (raspi-config, or dtparam=spi=on) and check the path.",
            Self::BadSetup(_) => "Correct the source or the pin map in the settings.",
            Self::Unplugged => "Plug it in again. If it drops out while sending, use a powered hub.",
            Self::Bridge(_) => "Plug it in again, without a hub or extension cable if you can.",
            Self::BusyStuck => {
                "Check that the right stick or pin map is chosen and that the module has power."
            }
            Self::NoChip(_) => {
                "Check the wiring, the chip select and the chip's name: the wrong one holds the chip in reset."
            }
            Self::WrongChip { .. } => "Check which chip the board carries, and name that one in the source.",
            Self::ReadBack(_) => "Shorten the wires and check the ground connection.",
            Self::Oscillator => {
                "The TCXO setting does not fit the board: choose another stick, or change tcxo_mv in the pin map."
            }
            Self::TooSlow(_) => {
                "Plug the stick straight into the computer, not through a hub or a virtual machine."
            }
            Self::ChannelBusy => "Something nearby sends all the time: try in another place.",
            Self::NothingHeard { .. } => {
                "Switch on a FANET instrument nearby. If one is sending, check the region and the antenna."
            }
            Self::ChipFault(_) | Self::LostSetting(_) | Self::Timeout(_) | Self::Deaf => {
                "This is usually a weak supply: try another port or a powered hub."
            }
        }
    }
}
