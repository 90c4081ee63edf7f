//! Reaching the deferred parts, in a build that is cut into several files and in one that is not.

use std::rc::Rc;

use ringside_core::pace::Work;

use super::course::{COURSE, Course};
use super::extras::{EXTRAS, Extras};
use crate::platform::wasm_files::WasmFiles;

/// It gives nothing if a file could not be downloaded.
pub type Load<Part> = fn(Rc<WasmFiles>) -> Work<'static, Option<&'static Part>>;

/// wasm-split-cli cuts the program between an import and an export that are named like these. What both parts
/// need goes into a file of its own.
#[cfg(feature = "split")]
macro_rules! split_off {
    ($file:literal, $part:ident: $kind:ty) => {{
        #[link(wasm_import_module = "__wasm_split_placeholder__")]
        unsafe extern "C" {
            #[link_name = concat!("__wasm_split_00", $file, "00_import_00000000000000000000000000000000")]
            fn imported() -> *const ();
        }

        #[unsafe(export_name = concat!("__wasm_split_00", $file, "00_export_00000000000000000000000000000000"))]
        extern "C" fn exported() -> *const () {
            (&raw const $part).cast()
        }

        |files| {
            Box::pin(async move {
                files.load(["shared", $file]).await?;
                // SAFETY: loading has put the files' functions and data in place.
                unsafe { imported().cast::<$kind>().as_ref() }
            })
        }
    }};
}

#[cfg(not(feature = "split"))]
macro_rules! split_off {
    ($file:literal, $part:ident: $kind:ty) => {
        |_| Box::pin(async { Some(&$part) })
    };
}

pub const LOAD_COURSE: Load<Course> = split_off!("course", COURSE: Course);
pub const LOAD_EXTRAS: Load<Extras> = split_off!("extras", EXTRAS: Extras);
