use std::ops::Deref;

/// A pointer that equals only a pointer to the very same value. Large and immutable values go in props
/// and dependencies this way, since comparing their contents would cost more than rendering.
#[derive(Clone)]
pub struct Same<P>(pub P);

impl<P: Deref> PartialEq for Same<P> {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::addr_eq(&*self.0, &*other.0)
    }
}

impl<P: Deref> Deref for Same<P> {
    type Target = P::Target;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}
