//! What a device says about itself: in its sentences, its answers and its start-up log.

/// A well-formed line that is no frame.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Remark {
    /// `$PFLAU`, which any FLARM-like device sends each second.
    Status {
        has_fix: bool,
        style: StatusStyle,
    },
    GxAirCom(GxAirComSays),
    SoftRf(SoftRfSays),
    /// A vario's sentence, shaped as GXAirCom has written it since October 2022.
    LikeGxAirCom,
    Nmea,
    /// A module's FLARM or debug unit.
    ModuleUnit,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum StatusStyle {
    GxAirCom,
    /// With a field for the nearest aircraft's id, as SoftRF writes it.
    WithId,
    Other,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum GxAirComSays {
    Itself,
    IsGroundStation(bool),
    PrintsFrames(bool),
    Radio(RadioMode),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct RadioMode {
    pub hears_fanet: bool,
    pub sends_fanet: bool,
    pub hears_flarm: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SoftRfSays {
    Itself,
    /// `$PSRFH`. Most ESP32 boards do not send it.
    Heartbeat {
        on_fanet: bool,
    },
    /// `$PSRFC`, which names only the first of two protocols.
    Settings {
        on_fanet: bool,
        private: bool,
    },
    /// A `$PSRFI` that holds nothing to be trusted: a FANET frame that was cut, or another protocol's packet.
    Packet(Protocol),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Protocol {
    Fanet,
    Other,
}

/// Text that a device prints on its cable whatever its output is set to.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Log {
    SoftRfStarts,
    SoftRfGreets,
    GxAirCom {
        starts: bool,
        /// Its lines begin with a time, which they did not while it broadcast unknown commands.
        is_recent: bool,
        /// The rest of the line repeats what it was sent.
        echoes: bool,
    },
}

/// Looks only before the line's first sentence, since that can hold text from the air.
pub fn log(line: &str) -> Option<Log> {
    const GXAIRCOM: [&str; 5] =
        ["[fmac.cpp:", "[FanetLora.cpp:", "printSettings():", "taskStandard():", "checkReceivedLine():"];
    let text = line.split(['#', '$']).next()?;
    let starts = text.contains("setup(): SDK-Version=");
    if text.contains("SoftRF") && text.contains(" FW.REV: ") {
        Some(Log::SoftRfStarts)
    } else if text.starts_with("PASS?AOK") {
        Some(Log::SoftRfGreets)
    } else if starts || GXAIRCOM.iter().any(|mark| text.contains(mark)) {
        let is_recent = text.split_once("][").is_some_and(|(time, _)| time.ends_with(char::is_numeric));
        Some(Log::GxAirCom { starts, is_recent, echoes: text.contains("unknown message=") })
    } else {
        None
    }
}

/// A sentence whose checksum holds, and that is neither traffic nor a position.
pub(super) fn sentence(name: &str, fields: &[&str]) -> Remark {
    const FANET: &str = "5";
    match (name, fields) {
        ("PFLAU", [_, _, gps, rest @ ..]) => Remark::Status {
            has_fix: !matches!(*gps, "" | "0"),
            style: match rest {
                ["1", "0", "0", "0", "0", "0"] => StatusStyle::GxAirCom,
                [_, _, _, _, _, _, _] => StatusStyle::WithId,
                _ => StatusStyle::Other,
            },
        },
        ("PFLAV", [.., "GXAircom"]) => Remark::GxAirCom(GxAirComSays::Itself),
        ("PGXCF", ["1", _, _, _, fanet, ..]) => Remark::GxAirCom(GxAirComSays::PrintsFrames(*fanet != "0")),
        ("LK8EX1", [_, _, _, _, battery, ""]) if battery.len() == 4 => Remark::LikeGxAirCom,
        // The fork with two protocols at once names the second next.
        ("PSRFH", [_, _, FANET, _, _, _, _, _, _, _]) => {
            Remark::SoftRf(SoftRfSays::Heartbeat { on_fanet: true })
        }
        ("PSRFH", [_, protocol, ..]) => {
            Remark::SoftRf(SoftRfSays::Heartbeat { on_fanet: *protocol == FANET })
        }
        ("PSRFC", ["1", _, protocol, _, _, _, _, _, _, _, private, ..]) => {
            Remark::SoftRf(SoftRfSays::Settings { on_fanet: *protocol == FANET, private: *private != "0" })
        }
        _ if name.starts_with("PSRF") && !name.ends_with(char::is_numeric) => {
            Remark::SoftRf(SoftRfSays::Itself)
        }
        _ => Remark::Nmea,
    }
}

/// What follows `#SYC`.
pub(super) fn system_answer(answer: &str) -> Remark {
    let setting = answer.split_once('=').and_then(|(name, value)| Some((name, value.parse::<u8>().ok()?)));
    Remark::GxAirCom(match setting {
        Some(("MODE", mode)) => GxAirComSays::IsGroundStation(mode == 1),
        Some(("RFMODE", bits)) => GxAirComSays::Radio(RadioMode {
            hears_fanet: bits & 1 != 0,
            sends_fanet: bits & 2 != 0,
            hears_flarm: bits & 4 != 0,
        }),
        _ => GxAirComSays::Itself,
    })
}
