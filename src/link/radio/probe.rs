//! Tests a bare radio step by step, from the USB port to the first frame.

use std::sync::Arc;
use std::time::Duration;

use super::board::ms;
use super::chip::Chip;
use super::error::{RadioError, Result};
use super::find::{Found, find};
use super::host::Host;
use super::node::{FALLBACK_REGION, is_receiving_soon, poll_limit};
use super::settings::RadioSettings;
use super::target::Target;
use crate::fanet::{CodingRate, Frame, Hardware, Payload, Region, hex};
use crate::link::mac::random_address;

pub struct Probe<'a> {
    pub host: Arc<dyn Host>,
    pub settings: RadioSettings,
    pub region: Option<Region>,
    pub listen_for: Duration,
    /// Also send one empty hardware-information frame.
    pub transmit: bool,
    /// Told the name and the findings of each step that passes.
    pub passed: &'a mut dyn FnMut(&'static str, String),
}

#[derive(Debug, PartialEq, Eq)]
pub struct Failure {
    pub step: &'static str,
    pub error: RadioError,
}

impl Probe<'_> {
    pub fn run(&mut self, target: &Target) -> std::result::Result<(), Failure> {
        let (host, region) = (Arc::clone(&self.host), self.region.unwrap_or(FALLBACK_REGION));
        let found = find(host.as_ref(), target, self.settings.pin_map.as_ref(), None);
        let found = self.step("Device", found.map(|found| (describe_device(&found), found)))?;
        let mut chip =
            self.step("Bridge", found.open(&host).map(|chip| (format!("open; {}", found.wiring), chip)))?;
        let chip = chip.as_mut();
        let power_dbm = self.settings.power_dbm(region, target.chip, &found.wiring);

        self.check("Reset", chip.reset().map(|()| "done".into()))?;
        self.check("Chip version", chip.identify())?;
        self.check("Read-back", read_back(chip))?;
        self.check(
            "Settings",
            chip.start(region, power_dbm.unwrap_or(i8::MIN))
                .map(|()| describe_tuning(region, power_dbm, &found)),
        )?;
        self.check("Polling", time_polls(chip, host.as_ref(), region))?;
        self.check("Noise floor", noise_floor(chip, host.as_ref()))?;
        if self.transmit {
            let sent = self.send_one(chip, power_dbm);
            self.check("Transmit", sent)?;
        }
        let first = first_frame(chip, host.as_ref(), region, self.listen_for);
        // The probe's result stands whether or not the chip takes this.
        let _ = chip.standby();
        self.check("First frame", first)
    }

    fn step<T>(
        &mut self,
        step: &'static str,
        result: Result<(String, T)>,
    ) -> std::result::Result<T, Failure> {
        let (findings, value) = result.map_err(|error| Failure { step, error })?;
        (self.passed)(step, findings);
        Ok(value)
    }

    fn check(&mut self, step: &'static str, result: Result<String>) -> std::result::Result<(), Failure> {
        self.step(step, result.map(|findings| (findings, ())))
    }

    fn send_one(&self, chip: &mut dyn Chip, power_dbm: Option<i8>) -> Result<String> {
        let refuse = |why: &str| RadioError::BadSetup(why.into());
        let region =
            self.region.ok_or_else(|| refuse("nothing is sent until a region is set: add --region"))?;
        power_dbm.ok_or_else(|| refuse("even the chip's lowest power exceeds the region's limit"))?;
        let src = self.settings.address.unwrap_or_else(|| random_address(&mut fastrand::Rng::new()));
        let frame =
            Frame::broadcast(src, &Payload::Hardware(Hardware::default())).and_then(|frame| frame.encode());
        let bytes = frame.map_err(|error| refuse(&error.to_string()))?;
        for _ in 0..50 {
            chip.poll()?;
            if !is_receiving_soon(chip, self.host.as_ref())? {
                if !chip.detects_activity()? {
                    let started = self.host.now();
                    chip.transmit(&bytes, CodingRate::FourEighths)?;
                    let (took, airtime) =
                        (self.host.now() - started, region.airtime(bytes.len(), CodingRate::FourEighths));
                    chip.listen()?;
                    return Ok(format!(
                        "from {src}, confirmed after {took:.0?} ({airtime:.0?} on the air). Only a second radio can show that it got out"
                    ));
                }
                chip.listen()?;
            }
            self.host.sleep(ms(100));
        }
        Err(RadioError::ChannelBusy)
    }
}

fn describe_device(found: &Found) -> String {
    match &found.device {
        Some(device) => format!("{}: {device}", found.target.description()),
        None => found.target.description(),
    }
}

fn describe_tuning(region: Region, power_dbm: Option<i8>, found: &Found) -> String {
    let power =
        power_dbm.map_or_else(|| "too much gain to send".into(), |dbm| format!("{dbm} dBm at the chip"));
    let guess =
        if found.amplifier_is_guessed { " (low, in case of an amplifier: name the stick)" } else { "" };
    format!(
        "listening on {region}, {} MHz, {} kHz; {power}{guess}",
        f64::from(region.frequency_hz()) / 1e6,
        region.bandwidth_khz()
    )
}

fn read_back(chip: &mut dyn Chip) -> Result<String> {
    let pattern: Vec<u8> = (1..=255u8).map(|index| index.wrapping_mul(167)).collect();
    match chip.echo(&pattern)?.iter().zip(&pattern).position(|(read, written)| read != written) {
        Some(index) => Err(RadioError::ReadBack(index)),
        None => Ok(format!("{} bytes came back unchanged", pattern.len())),
    }
}

fn time_polls(chip: &mut dyn Chip, host: &dyn Host, region: Region) -> Result<String> {
    const POLLS: u32 = 100;
    let started = host.now();
    (0..POLLS).try_for_each(|_| chip.poll().map(drop))?;
    let each = (host.now() - started) / POLLS;
    if each > poll_limit(region) / 2 {
        Err(RadioError::TooSlow(each))
    } else {
        Ok(format!("{each:.1?} for each look at the chip"))
    }
}

fn noise_floor(chip: &mut dyn Chip, host: &dyn Host) -> Result<String> {
    let mut levels = Vec::new();
    for _ in 0..100 {
        levels.push(chip.noise_dbm()?);
        host.sleep(ms(2));
    }
    levels.sort_by(f32::total_cmp);
    let (Some(lowest), Some(median), Some(highest)) =
        (levels.first(), levels.get(levels.len() / 2), levels.last())
    else {
        return Err(RadioError::Deaf);
    };
    if lowest == highest {
        return Err(RadioError::Deaf);
    }
    chip.detects_activity()?;
    chip.listen()?;
    let remark = if *median > -100.0 {
        "; that is loud: move the radio away from the computer on an extension cable"
    } else {
        ""
    };
    Ok(format!("{median:.0} dBm ({lowest:.0} to {highest:.0}){remark}"))
}

fn first_frame(chip: &mut dyn Chip, host: &dyn Host, region: Region, limit: Duration) -> Result<String> {
    let (started, mut damaged) = (host.now(), 0);
    while host.now() - started < limit {
        match chip.poll()? {
            Some(Ok(packet)) => {
                let sender = Frame::decode(&packet.bytes).map_or_else(
                    |_| hex::encode(&packet.bytes),
                    |frame| format!("type {} from {}", frame.kind, frame.src),
                );
                return Ok(format!(
                    "{sender}, {:.0} dBm, SNR {:.1} dB; {damaged} damaged before it",
                    packet.rssi_dbm, packet.snr_db
                ));
            }
            Some(Err(_)) => damaged += 1,
            None => host.sleep(poll_limit(region) / 3),
        }
    }
    chip.check_health()?;
    Err(RadioError::NothingHeard { seconds: limit.as_secs(), damaged })
}
