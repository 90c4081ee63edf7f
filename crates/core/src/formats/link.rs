//! A document in a link's fragment: zlib, then URL-safe base64. The checksum is what catches a cut-off link.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::core::CompressorOxide;
use miniz_oxide::inflate::stream::InflateState;
use miniz_oxide::{DataFormat, MZFlush, MZStatus};

use crate::pace::Pace;
use crate::scenario::limits::Limit;
use crate::scenario::{Fault, Problem};

/// The fragment parameter that holds the scenario.
pub const SCENARIO_PARAMETER: &str = "s";

const BUFFER_BYTES: usize = 1 << 16;

pub async fn pack(document: &str, pace: &Pace) -> Result<String, Problem> {
    Limit::FileBytes.check(document.len() as u64)?;
    let mut compressor = Box::<CompressorOxide>::default();
    let (mut packed, mut buffer, mut read) = (Vec::new(), vec![0; BUFFER_BYTES], 0);
    loop {
        let end = document.len().min(read + BUFFER_BYTES);
        let flush = if end == document.len() { MZFlush::Finish } else { MZFlush::None };
        let step = miniz_oxide::deflate::stream::deflate(
            &mut compressor,
            &document.as_bytes()[read..end],
            &mut buffer,
            flush,
        );
        read += step.bytes_consumed;
        packed.extend_from_slice(&buffer[..step.bytes_written]);
        if step.status.map_err(|_| Fault::BrokenLink)? == MZStatus::StreamEnd {
            return Ok(URL_SAFE_NO_PAD.encode(packed));
        }
        pace.tick(read, document.len()).await;
    }
}

pub async fn unpack(parameter: &str, pace: &Pace) -> Result<String, Problem> {
    let packed = URL_SAFE_NO_PAD.decode(parameter).map_err(|_| Fault::BrokenLink)?;
    let mut state = InflateState::new_boxed(DataFormat::Zlib);
    let (mut document, mut buffer, mut read) = (Vec::new(), vec![0; BUFFER_BYTES], 0);
    loop {
        let step =
            miniz_oxide::inflate::stream::inflate(&mut state, &packed[read..], &mut buffer, MZFlush::None);
        read += step.bytes_consumed;
        if (document.len() + step.bytes_written) as u64 > Limit::FileBytes.most() {
            return Err(Fault::PastLimit { limit: Limit::FileBytes, found: None }.into());
        }
        document.extend_from_slice(&buffer[..step.bytes_written]);
        match step.status {
            Ok(MZStatus::StreamEnd) => {
                return String::from_utf8(document).map_err(|_| Fault::BrokenLink.into());
            }
            Ok(_) if step.bytes_consumed + step.bytes_written > 0 => pace.tick(read, packed.len()).await,
            _ => return Err(Fault::BrokenLink.into()),
        }
    }
}
