//! Names of manufacturers and their devices. The list grows, so an unknown number is normal.

use super::Address;

impl Address {
    /// Who made the device, if the number is known.
    pub const fn manufacturer_name(self) -> Option<&'static str> {
        Some(match self.manufacturer {
            0x01 => "Skytraxx",
            0x03 => "BitBroker.eu",
            0x04 => "AirWhere",
            0x05 => "Windline",
            0x06 => "Burnair.ch",
            0x07 => "SoftRF",
            0x08 => "GXAirCom",
            0x09 => "Airtribune",
            0x0A => "FLARM",
            0x0B => "FlyBeeper",
            0x0C => "Leaf Vario",
            0x0D => "LYNKX",
            0x10 => "alfapilot",
            0x11 => "FANET+",
            0x20 => "XC Tracer",
            0xBA => "Burnair",
            0xCB => "Cloudbuddy",
            0xE0 => "OGN Tracker",
            0xE4 => "4aviation",
            0xFA if matches!(self.id, 0x0001..=0x00FF) => "GetroniX",
            0xFA => "Various",
            0xFB => "Espressif base station",
            0xFC | 0xFD => "Unregistered",
            0xFE => "Multicast",
            _ => return None,
        })
    }

    /// The model that this address's manufacturer means by `device_type`, if it is known.
    pub const fn device_name(self, device_type: u8) -> Option<&'static str> {
        Some(match (self.manufacturer, device_type) {
            (0x01, 0x01) => "Skytraxx wind station",
            (0x06, 0x01) => "Burnair Wi-Fi base station",
            (0x11, 0x01) => "Skytraxx 3.0",
            (0x11, 0x02) => "Skytraxx 2.1",
            (0x11, 0x03) => "Skytraxx Beacon",
            (0x11, 0x04) => "Skytraxx 4.0",
            (0x11, 0x05) => "Skytraxx 5",
            (0x11, 0x06) => "Skytraxx 5mini",
            (0x11, 0x10) => "Naviter Oudie 5",
            (0x11, 0x11) => "Naviter Blade",
            (0x11, 0x12) => "Naviter Oudie N",
            (0x11, 0x20) => "Skybean Strato",
            (0xFB, 0x01) => "Skytraxx Wi-Fi base station",
            _ => return None,
        })
    }
}
