//! Every command that is ever written to a module.
//!
//! `#FNS`, `#FAP`, `#DGL`, `#DGJ` and `#FNA` with arguments are missing on purpose: they start
//! flight beacons, override the frequency, or rewrite the module's flash.

use super::dialect::Reply;
use super::port::TxId;
use crate::fanet::{Address, Region};

const LAST_ZONE_INDEX: u8 = 7;

#[derive(Debug, Clone, PartialEq)]
pub(super) enum Request {
    Version,
    Address,
    /// `#DGP 1` would end a base station's supply mode, so this comes first.
    CheckPower,
    /// The receiver is off after a reset.
    PowerOn,
    SetZone(u8),
    /// Asks for the zone's name, after setting this index.
    CheckZone(u8),
    /// A base station prints frames only after this.
    PrintFrames,
    Heartbeat,
    /// `awaits` is the address whose ACK ends it.
    Send {
        id: TxId,
        line: String,
        awaits: Option<Address>,
    },
}

impl Request {
    pub fn line(&self) -> String {
        match self {
            Self::Version => "#DGV",
            Self::Address => "#FNA",
            Self::PowerOn => "#DGP 1",
            Self::SetZone(index) => return format!("#FNZ {index}"),
            Self::CheckZone(_) => "#FNZ",
            Self::PrintFrames => "#FNP 1",
            Self::CheckPower | Self::Heartbeat => "#DGP",
            Self::Send { line, .. } => line,
        }
        .to_owned()
    }

    pub fn is_answered_by(&self, reply: &Reply) -> bool {
        matches!(
            (self, reply),
            (_, Reply::Error(..))
                | (Self::Version, Reply::Version(_))
                | (Self::Address, Reply::Address(_))
                | (Self::PowerOn | Self::SetZone(_) | Self::PrintFrames | Self::Send { .. }, Reply::Ok)
                | (Self::CheckZone(_), Reply::Zone(_))
                | (Self::PrintFrames, Reply::Printing)
                | (Self::CheckPower | Self::Heartbeat, Reply::Powered(_) | Reply::OnSupply)
                | (Self::Send { .. }, Reply::Notice(13))
        )
    }
}

/// The reference firmware refuses index 0, US920; AU920 has the same radio settings.
pub(super) const fn zone_index(region: Region) -> u8 {
    match region {
        Region::Us920 | Region::Au920 => 1,
        Region::In866 => 2,
        Region::Kr923 => 3,
        Region::As920 => 4,
        Region::Il918 => 5,
        Region::Eu868 => 6,
    }
}

/// The index to try after `tried` gave the wrong zone, until the search is back at `first`.
pub(super) fn next_zone_index(tried: u8, first: u8) -> Option<u8> {
    Some((tried + 1) % (LAST_ZONE_INDEX + 1)).filter(|next| *next != first)
}

pub(super) fn same_radio_settings(a: Region, b: Region) -> bool {
    (a.frequency_hz(), a.bandwidth_khz()) == (b.frequency_hz(), b.bandwidth_khz())
}
