//! The module's replies to the host.

use super::VirtualModule;
use crate::fanet::{AckMode, Address, Frame, Position, Region, Tracking, hex};

const OK: &str = "#FNR OK";
const BAD_VALUE: &str = "#FNR ERR,12,incompatible type";
const TOO_SHORT: &str = "#FNR ERR,30,too short";
const BROKEN: &str = "#FNR ERR,34,frm broken";
/// In the order of their `#FNZ` numbers.
const ZONES: [Region; 7] =
    [Region::Us920, Region::Au920, Region::In866, Region::Kr923, Region::As920, Region::Il918, Region::Eu868];

impl VirtualModule {
    pub(super) fn answer(&mut self, line: &str) -> String {
        let (command, arguments) = line.split_at_checked(4).unwrap_or((line, ""));
        let address = self.address();
        let [aircraft, online, ground_type] = self.beacon_setup;
        match (command, arguments.trim_start()) {
            ("#DGV", _) => "#DGV build-202601010000".into(),
            ("#DGP", "") => format!("#DGP {}", u8::from(self.powered)),
            ("#DGP", on) => {
                self.powered = on != "0";
                "#DGR OK".into()
            }
            ("#FNA", "") => format!("#FNA {:02X},{:04X}", address.manufacturer, address.id),
            ("#FNA", _) => "#FNR ERR,15,address already set".into(),
            ("#FNC", "") => format!("#FNC {aircraft},{online},{ground_type:X}"),
            ("#FNC", setup) => self.set_beacon_setup(setup).map_or(BAD_VALUE, |()| OK).into(),
            ("#FNM", "") => format!("#FNM {}", u8::from(self.on_ground)),
            ("#FNM", mode) => {
                self.on_ground = mode != "0";
                OK.into()
            }
            ("#FNS", state) => self.set_position(state).map_or(TOO_SHORT, |()| OK).into(),
            ("#FNT", frame) => self.queue_frame(frame).unwrap_or_else(|refusal| refusal).into(),
            ("#FNZ", "") => self.zone_line(),
            ("#FNZ", number) => self.set_zone(number).map_or(BAD_VALUE, |()| OK).into(),
            _ if line.starts_with("#FN") => "#FNR ERR,6,unknown FN command".into(),
            _ if line.starts_with("#DG") => "#DGR ERR,60,unknown DG command".into(),
            _ => "#FNR ERR,5,unknown command".into(),
        }
    }

    fn zone_line(&self) -> String {
        let zone = ZONES.iter().enumerate().find(|&(_, &zone)| Some(zone) == self.mac.region());
        zone.map_or_else(|| "#FNZ -1,UNSET".into(), |(number, zone)| format!("#FNZ {number},{zone}"))
    }

    fn set_zone(&mut self, number: &str) -> Option<()> {
        // The firmware takes zone 0 for a number that it could not read.
        let number: usize = number.parse().ok().filter(|&number| number != 0)?;
        self.mac.set_region(*ZONES.get(number)?);
        Some(())
    }

    fn set_beacon_setup(&mut self, fields: &str) -> Option<()> {
        let values: Vec<u8> = fields.split(',').map(hex::number).collect::<Option<_>>()?;
        self.beacon_setup = match values[..] {
            [aircraft @ 0..8, online] => [aircraft, online, self.beacon_setup[2]],
            [aircraft @ 0..8, online, ground_type @ 0..16] => [aircraft, online, ground_type],
            _ => return None,
        };
        Some(())
    }

    fn set_position(&mut self, fields: &str) -> Option<()> {
        let values: Vec<f64> = fields.split(',').map_while(|field| field.parse().ok()).collect();
        let [lat, lon, alt_m, speed_kmh, climb_ms, heading_deg, ..] = values[..] else { return None };
        let position = Position { lat, lon };
        self.position = Some((
            self.now,
            Tracking {
                position,
                alt_m: alt_m as u16,
                speed_kmh,
                climb_ms,
                heading_deg,
                ..Tracking::default()
            },
        ));
        Some(())
    }

    fn queue_frame(&mut self, fields: &str) -> Result<&'static str, &'static str> {
        if self.address() == Address::NONE {
            return Err("#FNR ERR,10,no source address");
        }
        let frame = read_frame(fields, self.address())?;
        self.mac.send(0, frame, self.now).map_err(|_| "#FNR ERR,14,tx buffer full")?;
        Ok(if self.powered { OK } else { "#FNR MSG,13,power down" })
    }
}

fn read_frame(fields: &str, src: Address) -> Result<Frame, &'static str> {
    fn number<T: TryFrom<u64>>(field: &str) -> Result<T, &'static str> {
        hex::number(field).ok_or(BROKEN)
    }
    if !fields.chars().all(|c| c == ',' || c.is_ascii_hexdigit()) {
        return Err(BROKEN);
    }
    let fields: Vec<_> = fields.split(',').collect();
    let [kind, manufacturer, id, forward, ack, length, payload, ref signature @ ..] = fields[..] else {
        return Err(TOO_SHORT);
    };
    let length: usize = number(length)?;
    if length >= 128 {
        return Err("#FNR ERR,33,frm too long");
    }
    let dst = Address::new(number(manufacturer)?, number(id)?);
    let forward = number::<u8>(forward)? != 0;
    Ok(Frame {
        kind: number::<u8>(kind)? & 0x3F,
        src,
        dst: (dst != Address::NONE).then_some(dst),
        forward,
        ack: match (number::<u8>(ack)? != 0, forward) {
            (false, _) => AckMode::None,
            (true, false) => AckMode::Wanted,
            (true, true) => AckMode::ViaRelay,
        },
        geo_forwarded: false,
        signature: signature
            .first()
            .map(|field| number(field))
            .transpose()?
            .filter(|&signature| signature != 0),
        payload: hex::decode(payload.get(..2 * length).ok_or(TOO_SHORT)?).ok_or(BROKEN)?,
    })
}
