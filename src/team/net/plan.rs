//! Where a station listens, and what it may reach.

use std::net::{IpAddr, SocketAddr};

use iroh::defaults::prod;
use iroh::dns::DnsResolver;
use iroh::endpoint::{NetReportConfig, QuicTransportConfig, presets};
use iroh::tls::CaTlsConfig;
use iroh::{Endpoint, EndpointAddr, EndpointId, RelayMode, RelayUrl, SecretKey};

use crate::team::Card;

/// The version is in each message, so that a station can say that it is too old.
pub(super) const ALPN: &[u8] = b"fanetscope/team";
/// Each is probed all the time, at some 25 KB a minute.
const DEFAULT_RELAYS: usize = 2;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Reach {
    /// Nothing leaves this computer. It is the default, so that no test can do otherwise by mistake.
    #[default]
    Machine,
    /// The local network, and addresses that the user has spelled out.
    Offline,
    Internet,
}

/// What the command line says about sharing. None of it is stored.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Flags {
    pub reach: Reach,
    pub name: Option<String>,
    pub listen: Option<SocketAddr>,
    pub peers: Vec<SocketAddr>,
    /// In place of the stored or the default ones.
    pub relays: Vec<String>,
    /// DER certificates to trust for them, beside the public ones.
    pub certificates: Vec<Vec<u8>>,
    pub mixes: bool,
    pub is_visitor: bool,
    /// A pilot list is about to be loaded, which may turn out to be another competition's.
    pub awaits_pilots: bool,
}

/// `None` unless it is the address of a relay.
pub fn relay_url(text: &str) -> Option<RelayUrl> {
    text.parse::<RelayUrl>().ok().filter(|url| matches!(url.scheme(), "http" | "https") && url.has_host())
}

pub(super) struct Plan {
    pub is_local: bool,
    pub listen: Option<SocketAddr>,
    /// Where this station waits for others.
    pub relays: Vec<RelayUrl>,
    /// Where others may wait.
    pub all_relays: Vec<RelayUrl>,
    uses_defaults: bool,
    certificates: Vec<Vec<u8>>,
}

impl Plan {
    /// `zone` is the name of the computer's time zone, which hints at the nearest relay.
    pub fn new(flags: &Flags, stored_relays: Option<&[String]>, zone: &str) -> Self {
        let only_local_peers =
            !flags.peers.is_empty() && flags.peers.iter().all(|peer| peer.ip().is_loopback());
        let is_local = flags.reach == Reach::Machine
            || flags.listen.map_or(only_local_peers && flags.relays.is_empty(), |at| at.ip().is_loopback());
        let chosen = Some(&flags.relays[..]).filter(|relays| !relays.is_empty()).or(stored_relays);
        let uses_defaults = chosen.is_none() && !is_local && flags.reach == Reach::Internet;
        let chosen = chosen.unwrap_or_default().iter().filter_map(|text| relay_url(text));
        let all_relays: Vec<RelayUrl> = if uses_defaults {
            default_relays(zone)
        } else {
            chosen.filter(|url| !is_local || is_on_this_machine(url)).collect()
        };
        let kept = if uses_defaults { DEFAULT_RELAYS } else { usize::MAX };
        let relays = all_relays.iter().take(kept).cloned().collect();
        let certificates = flags.certificates.clone();
        Self { is_local, listen: flags.listen, relays, all_relays, uses_defaults, certificates }
    }

    /// Port 0 is any.
    pub async fn bind(&self, secret: &[u8; 32], port: u16, relays: &[RelayUrl]) -> Result<Endpoint, String> {
        let streams = QuicTransportConfig::builder()
            .max_concurrent_bidi_streams(1u8.into())
            .max_concurrent_uni_streams(3u8.into())
            // Enough for 2 Mbit/s at half a second. More would only let old frames queue unseen.
            .stream_receive_window((128u32 << 10).into())
            .build();
        let mut probes = NetReportConfig::default();
        probes.captive_portal_check = false;
        let mut builder = Endpoint::builder(presets::Minimal)
            .secret_key(SecretKey::from_bytes(secret))
            .alpns(vec![ALPN.to_vec()])
            .transport_config(streams)
            .net_report_config(probes)
            .ca_tls_config(
                CaTlsConfig::embedded().with_extra_roots(self.certificates.iter().cloned().map(Into::into)),
            )
            .relay_mode(if relays.is_empty() {
                RelayMode::Disabled
            } else {
                RelayMode::custom(relays.to_vec())
            });
        // Left to itself, iroh falls back on public name servers.
        if relays.is_empty() || self.is_local {
            builder = builder.dns_resolver(DnsResolver::builder().disable_fallback().build());
        } else if !self.uses_defaults {
            builder = builder
                .dns_resolver(DnsResolver::builder().with_system_defaults().disable_fallback().build());
        }
        let given = self.listen.map(|at| at.ip()).filter(|ip| !self.is_local || ip.is_loopback());
        let ip = given.unwrap_or(IpAddr::from(if self.is_local { [127, 0, 0, 1] } else { [0; 4] }));
        if !ip.is_unspecified() {
            builder = builder.clear_ip_transports();
        }
        let builder = builder.bind_addr(SocketAddr::new(ip, port)).map_err(|error| error.to_string())?;
        builder.bind().await.map_err(|error| root_cause(&error))
    }

    /// The socket that [`Self::bind`] was asked for.
    pub fn socket_of(&self, endpoint: &Endpoint) -> Option<SocketAddr> {
        let is_v6 = self.listen.is_some_and(|at| at.is_ipv6());
        let sockets = endpoint.bound_sockets();
        sockets.iter().find(|socket| socket.is_ipv6() == is_v6).or(sockets.first()).copied()
    }

    /// No card can send this station to a relay that its user did not choose, or off the machine.
    pub fn address_of(&self, card: &Card) -> Option<EndpointAddr> {
        let mut address = EndpointAddr::new(EndpointId::from_bytes(&card.key.0).ok()?);
        for socket in card.addresses.iter().filter(|socket| !self.is_local || socket.ip().is_loopback()) {
            address = address.with_ip_addr(*socket);
        }
        let theirs = card.relay.as_deref().and_then(relay_url).filter(|url| self.all_relays.contains(url));
        let relays = theirs.map_or_else(|| self.all_relays.clone(), |url| vec![url]);
        Some(relays.into_iter().fold(address, EndpointAddr::with_relay_url))
    }
}

fn root_cause(error: &(dyn std::error::Error + 'static)) -> String {
    std::iter::successors(Some(error), |error| error.source())
        .last()
        .map(ToString::to_string)
        .unwrap_or_default()
}

fn is_on_this_machine(url: &RelayUrl) -> bool {
    let host = url.host_str().unwrap_or_default().trim_matches(['[', ']']);
    host.parse::<IpAddr>().is_ok_and(|ip| ip.is_loopback())
}

/// The nearest first.
fn default_relays(zone: &str) -> Vec<RelayUrl> {
    let [europe, east, west, asia] = [
        prod::default_eu_relay(),
        prod::default_na_east_relay(),
        prod::default_na_west_relay(),
        prod::default_ap_relay(),
    ];
    let order = match zone.split('/').next() {
        Some("America") => [east, west, europe, asia],
        Some("Asia" | "Australia" | "Pacific") => [asia, europe, west, east],
        _ => [europe, east, west, asia],
    };
    order.into_iter().map(|relay| relay.url).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::team::Key;

    fn plan(reach: Reach, listen: Option<&str>, peers: &[&str], relays: &[&str]) -> Plan {
        let flags = Flags {
            reach,
            listen: listen.map(|text| text.parse().unwrap()),
            peers: peers.iter().map(|text| text.parse().unwrap()).collect(),
            relays: relays.iter().map(|text| (*text).to_owned()).collect(),
            ..Flags::default()
        };
        Plan::new(&flags, None, "Asia/Kathmandu")
    }

    fn outline(plan: &Plan) -> (bool, usize, usize) {
        (plan.is_local, plan.relays.len(), plan.all_relays.len())
    }

    #[test]
    fn the_default_relays_are_used_only_where_nothing_speaks_against_them() {
        const OWN: &[&str] = &["https://relay.example"];
        let usual = plan(Reach::Internet, None, &[], &[]);
        assert_eq!(outline(&usual), (false, 2, 4));
        assert!(usual.relays[0].as_str().contains("aps1"));
        assert_eq!(outline(&plan(Reach::Internet, None, &[], OWN)), (false, 1, 1));
        assert_eq!(outline(&plan(Reach::Offline, None, &[], &[])), (false, 0, 0));
        assert_eq!(outline(&plan(Reach::Offline, None, &[], OWN)), (false, 1, 1));
        assert_eq!(outline(&plan(Reach::Internet, Some("127.0.0.1:0"), &[], &[])), (true, 0, 0));
        assert_eq!(outline(&plan(Reach::Internet, Some("[::1]:0"), &[], OWN)), (true, 0, 0));
        assert_eq!(outline(&plan(Reach::Internet, None, &["127.0.0.1:9"], &[])), (true, 0, 0));
        assert_eq!(outline(&plan(Reach::default(), None, &[], OWN)), (true, 0, 0));
    }

    #[test]
    fn a_card_leads_to_no_other_relay_and_not_off_the_machine() {
        let card = Card {
            addresses: ["192.0.2.1:5", "127.0.0.1:5"].map(|text| text.parse().unwrap()).into(),
            relay: Some("https://other.example".into()),
            ..Card::of(Key(*SecretKey::from_bytes(&[1; 32]).public().as_bytes()))
        };
        let counts =
            |plan: Plan| plan.address_of(&card).map(|at| (at.ip_addrs().count(), at.relay_urls().count()));
        assert_eq!(counts(plan(Reach::Internet, Some("127.0.0.1:0"), &[], &[])), Some((1, 0)));
        assert_eq!(counts(plan(Reach::Offline, None, &[], &["https://relay.example"])), Some((2, 1)));
    }
}
