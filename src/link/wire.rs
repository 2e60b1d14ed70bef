//! Byte streams to a device: a serial port, a TCP connection or a UDP socket.

use std::io::{self, ErrorKind, Read, Write};
use std::net::{TcpStream, ToSocketAddrs, UdpSocket};
use std::path::Path;
use std::time::Duration;

use serialport::SerialPortType;
use socket2::{SockRef, TcpKeepalive};

/// Bounds how long a command waits behind a read.
const READ_TIMEOUT: Duration = Duration::from_millis(50);
const CONNECT_TIMEOUT: Duration = Duration::from_secs(3);
/// A device that has lost its power or its Wi-Fi closes no connection.
const KEEPALIVE: TcpKeepalive =
    TcpKeepalive::new().with_time(Duration::from_secs(10)).with_interval(Duration::from_secs(2));

pub trait Wire {
    /// Waits a moment at most, and gives 0 if nothing came. An error ends the connection.
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize>;
    fn write(&mut self, bytes: &[u8]) -> io::Result<()>;
    fn can_write(&self) -> bool {
        true
    }
    fn is_network(&self) -> bool {
        false
    }
}

struct Stream<S> {
    stream: S,
    is_network: bool,
}

impl<S: Read + Write> Wire for Stream<S> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        match self.stream.read(buffer) {
            Ok(0) => Err(ErrorKind::UnexpectedEof.into()),
            result => result.or_else(idle),
        }
    }

    fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.stream.write_all(bytes)
    }

    fn is_network(&self) -> bool {
        self.is_network
    }
}

impl Wire for UdpSocket {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let room = buffer.len() - 1;
        let count = self.recv(&mut buffer[..room]).or_else(idle)?;
        // A datagram ends its last line.
        buffer[count] = b'\n';
        Ok(if count == 0 { 0 } else { count + 1 })
    }

    fn write(&mut self, _: &[u8]) -> io::Result<()> {
        Err(ErrorKind::Unsupported.into())
    }

    fn can_write(&self) -> bool {
        false
    }

    fn is_network(&self) -> bool {
        true
    }
}

fn idle(error: io::Error) -> io::Result<usize> {
    match error.kind() {
        ErrorKind::TimedOut | ErrorKind::WouldBlock | ErrorKind::Interrupted => Ok(0),
        _ => Err(error),
    }
}

/// The error says what to do about it.
pub fn open_serial(path: &str, baud: u32) -> Result<Box<dyn Wire>, String> {
    // A board with native USB says nothing until DTR is up, which Windows does not see to. DTR goes
    // first: RTS alone holds an ESP32 in reset.
    match serialport::new(path, baud).timeout(READ_TIMEOUT).dtr_on_open(true).open() {
        Ok(mut stream) => {
            // Some ports have no such line.
            let _ = stream.write_request_to_send(true);
            Ok(Box::new(Stream { stream, is_network: false }))
        }
        Err(error) => Err(serial_advice(path, &error, port_exists(path))),
    }
}

fn port_exists(path: &str) -> bool {
    if cfg!(windows) {
        let name = path.trim_start_matches(r"\\.\");
        list_serial_ports().iter().any(|port| port.path.eq_ignore_ascii_case(name))
    } else {
        Path::new(path).exists()
    }
}

fn serial_advice(path: &str, error: &serialport::Error, exists: bool) -> String {
    use serialport::ErrorKind::{Io, NoDevice};
    match error.kind() {
        Io(ErrorKind::PermissionDenied) => format!(
            "No permission to open {path}. Run \"sudo usermod -aG dialout $USER\" (the group is uucp on Arch), then log out and in"
        ),
        // A busy port and a missing one differ only in a text that Windows translates.
        NoDevice if exists => format!(
            "{path} is in use by another program. Close that program (on Linux it may be ModemManager); this one keeps trying"
        ),
        NoDevice | Io(ErrorKind::NotFound) if !exists => {
            format!("{path} is not there. Plug the radio in; it connects by itself")
        }
        _ => format!("Cannot open {path} as a serial port: {error}"),
    }
}

pub fn open_tcp(address: &str) -> Result<Box<dyn Wire>, String> {
    let candidates = address.to_socket_addrs().map_err(|_| {
        format!("The address {address} is not known on this network. Check its spelling, and that this computer is on the radio's network")
    })?;
    let connect = || {
        let mut last = Err(ErrorKind::HostUnreachable.into());
        for candidate in candidates {
            last = last.or_else(|_: io::Error| TcpStream::connect_timeout(&candidate, CONNECT_TIMEOUT));
        }
        let stream = last?;
        stream.set_read_timeout(Some(READ_TIMEOUT))?;
        stream.set_write_timeout(Some(CONNECT_TIMEOUT))?;
        stream.set_nodelay(true)?;
        SockRef::from(&stream).set_tcp_keepalive(&KEEPALIVE)?;
        Ok::<_, io::Error>(stream)
    };
    match connect() {
        Ok(stream) => Ok(Box::new(Stream { stream, is_network: true })),
        Err(error) => Err(tcp_advice(address, error.kind())),
    }
}

fn tcp_advice(address: &str, failure: ErrorKind) -> String {
    match failure {
        ErrorKind::ConnectionRefused | ErrorKind::ConnectionReset => format!(
            "{address} refuses the connection. Check the port number, and that no other program is connected to the radio"
        ),
        ErrorKind::TimedOut | ErrorKind::HostUnreachable => {
            format!("{address} does not answer. Check that the radio is on, and this computer on its network")
        }
        ErrorKind::NetworkUnreachable | ErrorKind::NetworkDown => {
            format!(
                "This computer is not on the network of {address}. Join the radio's Wi-Fi; it connects by itself"
            )
        }
        ErrorKind::PermissionDenied => {
            format!("This computer blocks the connection to {address}. Allow fanetscope in its firewall")
        }
        other => {
            format!("Cannot reach {address}: {other}. Is the radio on, and this computer on its network?")
        }
    }
}

pub fn open_udp(address: &str) -> Result<Box<dyn Wire>, String> {
    match UdpSocket::bind(address)
        .and_then(|socket| socket.set_read_timeout(Some(READ_TIMEOUT)).map(|()| socket))
    {
        Ok(socket) => Ok(Box::new(socket)),
        Err(error) => Err(udp_advice(address, error.kind())),
    }
}

fn udp_advice(address: &str, failure: ErrorKind) -> String {
    match failure {
        ErrorKind::AddrInUse => {
            format!("Another program listens on UDP {address}. Close that program; this one keeps trying")
        }
        ErrorKind::AddrNotAvailable => {
            format!("{address} is not an address of this computer. Give the port alone, as in udp:10110")
        }
        ErrorKind::PermissionDenied => {
            format!("No permission to listen on UDP {address}. Set the radio to a port above 1023")
        }
        other => format!("Cannot listen on UDP {address}: {other}. Check the address"),
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct FoundPort {
    pub path: String,
    /// What the USB device calls itself; `None` for a built-in port.
    pub usb_name: Option<String>,
}

/// The serial ports of this computer, USB ones first. None is opened.
pub fn list_serial_ports() -> Vec<FoundPort> {
    // The crate panics without this folder.
    if cfg!(target_os = "linux") && !Path::new("/sys/class/tty").is_dir() {
        return Vec::new();
    }
    let found = |port: serialport::SerialPortInfo| FoundPort {
        usb_name: match port.port_type {
            SerialPortType::UsbPort(usb) => {
                Some(usb.product.unwrap_or_else(|| format!("USB device {:04x}:{:04x}", usb.vid, usb.pid)))
            }
            _ => None,
        },
        path: port.port_name,
    };
    let mut ports: Vec<FoundPort> =
        serialport::available_ports().unwrap_or_default().into_iter().map(found).collect();
    drop_dial_in_twins(&mut ports);
    ports.sort_by_key(|port| (port.usb_name.is_none(), port.path.clone()));
    ports
}

/// macOS lists each port twice, and the `tty.` one waits for a modem's carrier.
fn drop_dial_in_twins(ports: &mut Vec<FoundPort>) {
    let twins: Vec<String> = ports
        .iter()
        .filter_map(|port| Some(format!("/dev/tty.{}", port.path.strip_prefix("/dev/cu.")?)))
        .collect();
    ports.retain(|port| !twins.contains(&port.path));
}

/// A name for the same device that survives a replug, after which Linux may number it anew.
pub fn stable_serial_path(path: &str) -> Option<String> {
    let device = std::fs::canonicalize(path).ok()?;
    let mut links = std::fs::read_dir("/dev/serial/by-id").ok()?.flatten().map(|entry| entry.path());
    links
        .find(|link| link.canonicalize().is_ok_and(|target| target == device))?
        .into_os_string()
        .into_string()
        .ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_failure_says_what_to_do() {
        let advice =
            |kind, text, exists| serial_advice("/dev/ttyUSB0", &serialport::Error::new(kind, text), exists);
        assert!(
            advice(serialport::ErrorKind::Io(ErrorKind::PermissionDenied), "Permission denied", true)
                .contains("dialout")
        );
        assert!(
            advice(serialport::ErrorKind::NoDevice, "Unable to acquire exclusive lock", true)
                .contains("another program")
        );
        assert!(
            advice(serialport::ErrorKind::Io(ErrorKind::NotFound), "No such file", false)
                .contains("Plug the radio in")
        );
    }

    #[test]
    fn a_network_failure_has_a_plain_cause_and_a_cure() {
        let advice = |failure| tcp_advice("radio:2000", failure);
        assert!(
            advice(ErrorKind::ConnectionRefused).contains("refuses the connection. Check the port number")
        );
        assert!(advice(ErrorKind::TimedOut).contains("does not answer. Check that the radio is on"));
        assert!(advice(ErrorKind::NetworkUnreachable).contains("Join the radio's Wi-Fi"));

        let holder = UdpSocket::bind("127.0.0.1:0").unwrap();
        let busy = open_udp(&holder.local_addr().unwrap().to_string()).err().unwrap();
        assert!(busy.starts_with("Another program listens") && !busy.contains("os error"), "{busy}");
    }

    #[test]
    fn a_busy_port_is_known_in_any_language() {
        let advice = |text, exists| {
            serial_advice("COM3", &serialport::Error::new(serialport::ErrorKind::NoDevice, text), exists)
        };
        assert!(advice("Zugriff verweigert", true).contains("another program"));
        assert!(advice("Le fichier spécifié est introuvable.", false).contains("Plug the radio in"));
    }

    #[test]
    fn a_radio_on_a_mac_is_offered_once() {
        let port = |path: &str| FoundPort { path: path.into(), usb_name: None };
        let mut ports = ["/dev/tty.usbserial-1", "/dev/cu.usbserial-1", "/dev/tty.alone"].map(port).to_vec();
        drop_dial_in_twins(&mut ports);
        assert_eq!(ports, ["/dev/cu.usbserial-1", "/dev/tty.alone"].map(port));
    }
}
