//! Hashes whose whole digest is one big-endian number, as in `int(md5(key).hexdigest(), 16)`.

use md5::{Digest, Md5};
use sha1::Sha1;
use sha2::Sha256;

use super::textbook::hash32;
use super::{Hash, HashValue, LARGEST_RING, TEXTBOOK};

pub static MD5_WHOLE: Hash = whole::<Md5>("md5-whole");
pub static SHA1_WHOLE: Hash = whole::<Sha1>("sha1-whole");
pub static SHA256_WHOLE: Hash = whole::<Sha256>("sha256-whole");

/// The hashes of the schemes that courses set exercises on: the textbook's, and then the whole digests.
pub static COURSE: [&Hash; 13] = {
    let mut all = [&MD5_WHOLE; 13];
    let (textbook, digests) = all.split_at_mut(TEXTBOOK.len());
    textbook.copy_from_slice(&TEXTBOOK);
    digests.copy_from_slice(&[&MD5_WHOLE, &SHA1_WHOLE, &SHA256_WHOLE]);
    all
};

const fn whole<D: Digest>(name: &'static str) -> Hash {
    Hash { whole: Some(digest::<D>), ..hash32(name, |text| digest::<D>(text).remainder(LARGEST_RING)) }
}

fn digest<D: Digest>(text: &[u8]) -> HashValue {
    HashValue::from_big_endian(&D::digest(text))
}
