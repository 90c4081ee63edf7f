/// Pairs are tested so many at a time.
const STRIDE: usize = 32;

/// Returns the first index at which two slices pass a test, as `zip` and `position` would. A stride has no branch
/// in it, so the compiler tests several pairs in one instruction.
#[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
pub fn first_pair<T: Copy>(left: &[T], right: &[T], test: impl Fn(T, T) -> bool) -> Option<usize> {
    let strides = left.as_chunks::<STRIDE>().0.iter().zip(right.as_chunks::<STRIDE>().0);
    let has_none = |(left, right): &(&[T; STRIDE], &[T; STRIDE])| {
        !left.iter().zip(*right).fold(false, |any, (&left, &right)| any | test(left, right))
    };
    let start = strides.take_while(has_none).count() * STRIDE;
    let nth = left[start..].iter().zip(&right[start..]).position(|(&left, &right)| test(left, right))?;
    Some(start + nth)
}
