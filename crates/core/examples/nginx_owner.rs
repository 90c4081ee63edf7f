//! Finds the server to which nginx sends a key: `cargo run -p ringside-core --example nginx_owner`.

use ringside_core::{Cluster, Error};

fn main() -> Result<(), Error> {
    let cluster = Cluster::from_configuration(include_str!("nginx.conf"))?;
    let owner = cluster.owner("user:232867");
    // nginx 1.22.1 gave this answer with these servers.
    assert_eq!(owner, Some("127.2.1.1:8080"));
    println!("user:232867 is on {}", owner.unwrap_or("no server"));
    Ok(())
}
