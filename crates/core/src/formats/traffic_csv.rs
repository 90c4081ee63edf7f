//! A traffic run's series: a row for each lane and tick.

use super::csv::Csv;
use crate::analysis::traffic::Run;

pub fn write(run: &Run) -> Csv {
    let servers: Vec<String> =
        run.featured.iter().map(|&server| format!("requests_{}", run.servers[server])).collect();
    let mut columns: Vec<&str> =
        "lane tick hits misses writes stale_reads hit_rate database_requests keys_moved servers_up busiest"
            .split(' ')
            .collect();
    columns.extend(servers.iter().map(String::as_str));
    let mut csv = Csv::new(&columns);
    for lane in &run.lanes {
        for (at, tick) in (0..).zip(&lane.ticks) {
            csv.text(lane.routing.id());
            let up = tick.down.iter().filter(|down| !**down).count() as u32;
            for count in [at, tick.hits, tick.misses, tick.writes, tick.stale] {
                csv.number(count.into());
            }
            for figure in
                [tick.hit_rate(), tick.database(), tick.moved.into(), up.into(), tick.busiest.into()]
            {
                csv.number(figure);
            }
            for &server in &run.featured {
                csv.number(tick.requests_of(server));
            }
            csv.end_row();
        }
    }
    csv
}
