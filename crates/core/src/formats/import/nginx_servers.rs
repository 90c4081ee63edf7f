//! The `server` lines of an upstream. What they mean depends on the `hash` line, which may come after them.

use super::config::{self, ServerList};
use super::{Finding, NginxFinding, Note, Refusal, Remarks};
use crate::hash::address_bytes;
use crate::placement::schemes::nginx::{Method, POINTS_PER_WEIGHT};
use crate::scenario::limits::Limit;

pub const SERVER_FORM: &str = "server host[:port] [weight=N] [down];";
/// The last three are those of Angie, Tengine and a third-party module.
const HARMLESS_PARAMETERS: &[&str] =
    &["max_fails", "fail_timeout", "max_conns", "slow_start", "route", "sid", "id", "srun_id"];

pub struct ServerLine {
    line: usize,
    address: String,
    weight: Option<u32>,
    down: bool,
    pub is_backup: bool,
}

impl ServerLine {
    pub fn read(
        line: usize,
        address: &str,
        parameters: &[&str],
        remarks: &mut Remarks,
    ) -> Result<Self, Refusal> {
        if address.starts_with("unix:") {
            config::check_plain(line, address, SERVER_FORM)?;
        } else {
            config::check_address(line, address, SERVER_FORM)?;
        }
        let mut server = Self { line, address: address.into(), weight: None, down: false, is_backup: false };
        for parameter in parameters {
            match parameter.split_once('=').unwrap_or((parameter, "")) {
                ("weight", value) => server.weight = Some(config::weight(line, value)?),
                ("down", "") => server.down = true,
                ("drain", "") => {
                    server.down = true;
                    remarks.understood(line, NginxFinding::Drains(address.into()));
                }
                ("backup", "") => server.is_backup = true,
                ("service", _) => return Err(Refusal::at(line, NginxFinding::Service)),
                // The remark on host names covers this.
                ("resolve", "") => {}
                (name, _) => {
                    let known = config::among(HARMLESS_PARAMETERS, name);
                    let known = known.ok_or(Refusal::at(line, Finding::UnknownParameter))?;
                    remarks.ignored(line, Finding::Setting(known));
                }
            }
        }
        Ok(server)
    }

    fn is_host_name(&self) -> bool {
        let host = config::split_host(&self.address).0;
        host != "unix" && address_bytes(host.trim_matches(['[', ']']).as_bytes()).is_none()
    }
}

/// Returns the servers that hashing chooses among. None of the lines is a backup.
pub fn list(lines: &[ServerLine], method: Method, remarks: &mut Remarks) -> Result<ServerList, Refusal> {
    if let Some(named) = lines.iter().find(|server| server.is_host_name()) {
        let finding =
            if method == Method::Plain { NginxFinding::NameInTable } else { NginxFinding::NameOnRing };
        remarks.assumed(named.line, finding(named.address.clone()));
    }
    let (mut servers, mut total_weight) = (ServerList::default(), 0);
    for (number, server) in (1..).zip(lines) {
        let (added, per_weight, excess) = match method {
            Method::Consistent => {
                (add_to_ring(server, &mut servers, remarks)?, POINTS_PER_WEIGHT, NginxFinding::TooManyPoints)
            }
            Method::Plain => {
                (add_to_table(server, number, &mut servers, remarks)?, 1, NginxFinding::TooManySlots)
            }
        };
        total_weight += u64::from(added);
        if total_weight * u64::from(per_weight) > Limit::Points.most() {
            return Err(Refusal::at(server.line, excess));
        }
    }
    Ok(servers)
}

/// Returns the weight that this adds.
fn add_to_ring(server: &ServerLine, servers: &mut ServerList, remarks: &mut Remarks) -> Result<u32, Refusal> {
    let (line, address, weight) = (server.line, &server.address, server.weight.unwrap_or(1));
    if config::split_host(address).1.is_none() {
        remarks.understood(line, Finding::NoPort(address.clone()));
    }
    let Some(earlier) = servers.find(address) else {
        servers.add(line, address, server.weight)?.down = server.down;
        return Ok(weight);
    };
    // Both entries make the same chain of points, and either can serve any point of it.
    let before = earlier.weight.unwrap_or(1.0) as u32;
    earlier.weight = Some(before.max(weight).into());
    earlier.down &= server.down;
    remarks.understood(line, Finding::ListedAgain(address.clone()));
    Ok(weight.saturating_sub(before))
}

/// Returns the weight that this adds. Names play no part in a table, so a repeated server can take another.
fn add_to_table(
    server: &ServerLine,
    number: usize,
    servers: &mut ServerList,
    remarks: &mut Remarks,
) -> Result<u32, Refusal> {
    let mut name = server.address.clone();
    if servers.find(&name).is_some() {
        name = format!("{name} ({number})");
        remarks.understood(server.line, NginxFinding::MoreSlots(name.clone()));
    }
    servers.add(server.line, &name, server.weight)?.down = server.down;
    Ok(server.weight.unwrap_or(1))
}

impl From<NginxFinding> for Note {
    fn from(finding: NginxFinding) -> Self {
        Finding::Nginx(finding).into()
    }
}
