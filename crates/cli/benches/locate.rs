//! `ringside locate` on ten million keys, beside the cost of only passing them through a pipe. scripts/bench runs it.

use std::fs::File;
use std::io::{BufRead, BufReader, BufWriter, Write};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

const KEYS: usize = 10_000_000;
const ROUNDS: usize = 3;

/// Returns the seconds taken, and on Linux the most memory held, in megabytes.
fn measure(command: &mut Command, keys: &Path, count: usize) -> std::io::Result<(f64, Option<f64>)> {
    let start = Instant::now();
    let mut child = command.stdin(File::open(keys)?).stdout(Stdio::piped()).spawn()?;
    let mut output = BufReader::with_capacity(1 << 16, child.stdout.take().expect("the output is piped"));
    let (mut lines, mut megabytes) = (0, None);
    while output.skip_until(b'\n')? > 0 {
        lines += 1;
        // The command must still be running, so this is read a little before its end.
        if lines == count * 9 / 10 {
            megabytes = peak_megabytes(child.id());
        }
    }
    assert!(child.wait()?.success() && lines == count);
    Ok((start.elapsed().as_secs_f64(), megabytes))
}

fn peak_megabytes(process: u32) -> Option<f64> {
    let status = std::fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    let kilobytes: f64 = status.split("VmHWM:").nth(1)?.split_whitespace().next()?.parse().ok()?;
    Some(kilobytes / 1024.0)
}

fn main() -> std::io::Result<()> {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR"));
    let (scenario, keys) = (folder.join("large.json"), folder.join("keys.txt"));
    let servers: Vec<_> =
        (0..100).map(|index| serde_json::json!({ "name": format!("node-{index}") })).collect();
    std::fs::write(
        &scenario,
        serde_json::json!({ "version": 1, "vnodes": 1000, "servers": servers }).to_string(),
    )?;

    println!("\n| `ringside locate` | time | against `cat` | memory |\n| --- | --- | --- | --- |");
    for count in [KEYS / 10, KEYS] {
        let mut file = BufWriter::new(File::create(&keys)?);
        (0..count).try_for_each(|key| writeln!(file, "user:{key}"))?;
        file.flush()?;
        let mut rounds = Vec::new();
        for _ in 0..ROUNDS {
            let ours = measure(
                Command::new(env!("CARGO_BIN_EXE_ringside")).arg("locate").arg(&scenario),
                &keys,
                count,
            )?;
            rounds.push((ours, measure(&mut Command::new("cat"), &keys, count)?.0));
        }
        rounds.sort_by(|(one, _), (other, _)| one.0.total_cmp(&other.0));
        let ((seconds, megabytes), piped) = rounds[ROUNDS / 2];
        let memory = megabytes.map_or("not measured".into(), |megabytes| format!("{megabytes:.1} MB"));
        println!("| {count} keys | {seconds:.2} s | {:.1} × the time | {memory} |", seconds / piped);
    }
    std::fs::remove_file(keys)
}
