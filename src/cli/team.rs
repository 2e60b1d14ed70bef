//! `team`, the flags for sharing, and what a running command says about it.

use std::collections::BTreeMap;
use std::io::{self, Write};
use std::net::SocketAddr;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow};
use base64::Engine as _;

use super::{Common, note, wrong_usage};
use crate::engine::Snapshot;
use crate::model::team::{Links, MAX_NAME, Path as Way, Relay};
use crate::runtime::lock::Lock;
use crate::team::net::relay_url;
use crate::team::{Code, Flags, Reach, TeamFile};
use crate::words::{Words, say, sharing};

#[derive(clap::Args)]
pub struct Args {
    #[command(subcommand)]
    command: Command,
}

#[derive(clap::Subcommand)]
enum Command {
    /// Begin a team with this station as HQ, and print its code. Stations with an older code are shut out
    New,
    /// Print the code of the team that this station is in
    Code,
    /// Stop sharing. The days stay
    Leave,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Team")]
pub struct TeamFlags {
    /// Share the day with the team that has this code. The data directory remembers it
    #[arg(long = "team", value_name = "CODE", global = true, value_parser = code)]
    code: Option<Code>,
    /// This station's name in the team
    #[arg(long, value_name = "NAME", global = true, value_parser = name)]
    name: Option<String>,
    /// Where others can join this station, by UDP. With a loopback address nothing leaves this computer
    #[arg(long, value_name = "ADDRESS:PORT", global = true)]
    team_listen: Option<SocketAddr>,
    /// Another station's --team-listen, where it is not found by itself. May be repeated
    #[arg(long = "peer", value_name = "ADDRESS:PORT", global = true)]
    peers: Vec<SocketAddr>,
    /// An iroh relay, in place of the free ones. May be repeated
    #[arg(long = "relay", value_name = "URL", global = true, value_parser = relay)]
    relays: Vec<String>,
    /// A PEM file with the certificate of an authority to trust for --relay
    #[arg(long, value_name = "FILE", global = true, value_parser = certificates)]
    relay_authority: Option<Certificates>,
    /// Join even though the team has another pilot list or a task elsewhere, and mix the two
    #[arg(long, global = true)]
    mix_competitions: bool,
}

#[derive(Clone)]
struct Certificates(Vec<Vec<u8>>);

fn code(text: &str) -> Result<Code, String> {
    Code::check(text).map_err(|typo| typo.words())
}

fn name(text: &str) -> Result<String, String> {
    let is_fit = (1..=MAX_NAME).contains(&text.trim().chars().count());
    is_fit.then(|| text.trim().to_owned()).ok_or_else(|| say!("sharing-name-length", most = MAX_NAME))
}

fn relay(text: &str) -> Result<String, String> {
    relay_url(text).map(|_| text.to_owned()).ok_or_else(|| say!("sharing-no-relay-address", text = text))
}

fn certificates(path: &str) -> Result<Certificates, String> {
    let bytes = crate::formats::text::read_file(&PathBuf::from(path)).map_err(|error| error.to_string())?;
    let decode = |block: &str| {
        let digits: String = block.split_once("-----END")?.0.split_whitespace().collect();
        base64::engine::general_purpose::STANDARD.decode(digits).ok()
    };
    let all: Option<Vec<_>> =
        String::from_utf8_lossy(&bytes).split("-----BEGIN CERTIFICATE-----").skip(1).map(decode).collect();
    all.filter(|all| !all.is_empty()).map(Certificates).ok_or_else(|| say!("sharing-no-certificate"))
}

impl Common {
    /// For a command that ends soon. One that stays must say that it is no visitor.
    pub(super) fn team_flags(&self) -> Flags {
        Flags {
            reach: if self.offline { Reach::Offline } else { Reach::Internet },
            name: self.team.name.clone(),
            listen: self.team.team_listen,
            peers: self.team.peers.clone(),
            relays: self.team.relays.clone(),
            certificates: self.team.relay_authority.iter().flat_map(|all| all.0.clone()).collect(),
            mixes: self.team.mix_competitions,
            is_visitor: true,
            awaits_pilots: false,
        }
    }

    /// Stores the team of `--team`, before the station starts.
    pub(super) fn join_team(&self) -> Result<()> {
        let is_local = self.team.team_listen.is_some_and(|address| address.ip().is_loopback());
        if is_local && self.team.peers.iter().any(|peer| !peer.ip().is_loopback()) {
            wrong_usage(&say!("sharing-peer-out-of-reach"));
        }
        match &self.team.code {
            Some(code) if self.team_code().ok().flatten().as_ref() != Some(code) => {
                self.change_team(|file| file.join(code.clone()))
            }
            _ => Ok(()),
        }
    }

    /// Whether this station shares its day. Flags that ask for that must not pass unheeded.
    pub(super) fn shares(&self, has_only_replays: bool) -> bool {
        let is_member = self.team_code().is_ok_and(|code| code.is_some());
        let is_asked =
            self.team.code.is_some() || self.team.team_listen.is_some() || !self.team.peers.is_empty();
        match (is_asked, is_member, has_only_replays) {
            (true, false, _) => wrong_usage(&say!("sharing-needs-code")),
            (true, true, true) => wrong_usage(&say!("sharing-not-a-replay")),
            _ => is_member && !has_only_replays,
        }
    }

    fn team_code(&self) -> Result<Option<Code>> {
        let data_dir = self.data_dir()?;
        let unusable = |error| anyhow!(sharing::unusable_file(&TeamFile::path(&data_dir), &error));
        Ok(TeamFile::load(&data_dir).map_err(unusable)?.and_then(|file| Some(file.team?.code)))
    }

    fn change_team(&self, change: impl FnOnce(&mut TeamFile)) -> Result<()> {
        let data_dir: &Path = &self.data_dir()?;
        let _lock = Lock::take(data_dir)?;
        let changed = TeamFile::change(data_dir, |file| {
            file.name = self.team.name.clone().unwrap_or(std::mem::take(&mut file.name));
            change(file);
        });
        changed.map(drop).map_err(|error| anyhow!(sharing::unsaved_file(&TeamFile::path(data_dir), &error)))
    }
}

pub fn run(args: Args, common: &Common) -> Result<()> {
    let code = match args.command {
        Command::Leave => return common.change_team(|file| file.team = None),
        Command::Code => common.team_code()?.with_context(|| say!("sharing-off"))?,
        Command::New => {
            let code = Code::random().map_err(|error| anyhow!("{error}"))?;
            let relays = Some(common.team.relays.clone()).filter(|relays| !relays.is_empty());
            common.change_team(|file| {
                file.relays = relays.or(file.relays.take());
                file.begin(code.clone());
            })?;
            code
        }
    };
    Ok(writeln!(io::stdout(), "{code}")?)
}

/// Says each change once. The alarm for a lost station comes later, and from the engine.
#[derive(Default)]
pub struct TeamNotes {
    said: BTreeMap<String, String>,
}

impl TeamNotes {
    pub fn update(&mut self, snapshot: &Snapshot) {
        let now = snapshot.team.as_ref().map(|team| describe(&team.links)).unwrap_or_default();
        now.iter()
            .filter(|(topic, words)| self.said.get(*topic) != Some(words))
            .for_each(|(_, words)| note(words));
        self.said = now;
    }
}

fn describe(links: &Links) -> BTreeMap<String, String> {
    let relay = match &links.relay {
        Relay::Connected(url) => Some(say!("sharing-relay-connected", url = url.as_str())),
        Relay::Unreachable => Some(say!("sharing-relay-unreachable")),
        Relay::Off | Relay::Connecting => None,
    };
    let question = links.question.as_ref().map(|question| {
        let (station, ours, theirs) = (question.station.as_str(), question.our_pilots, question.their_pilots);
        say!("sharing-other-competition", station = station, ours = ours, theirs = theirs)
    });
    let is_alone = links.members.iter().all(|member| member.path.is_none());
    let general = [
        ("alone", is_alone.then(|| say!("sharing-alone", name = links.identity.name.as_str()))),
        ("door", links.addresses.first().map(|address| say!("sharing-door", address = address.to_string()))),
        ("problem", links.problem.clone()),
        ("question", question),
        ("relay", relay),
        ("warning", links.warning.clone()),
    ];
    let members = links.members.iter().filter_map(|member| {
        let station = member.heartbeat.identity.name.as_str();
        let words = match member.path? {
            Way::Direct => say!("sharing-linked-direct", station = station),
            Way::Relayed => say!("sharing-linked-relayed", station = station),
            Way::Through(_) => say!("sharing-linked-through", station = station),
        };
        Some((format!("station {}", member.heartbeat.station.0), words))
    });
    general.into_iter().filter_map(|(topic, words)| Some((topic.to_owned(), words?))).chain(members).collect()
}
