//! A slide as an SVG file, and as the PNG that the browser makes of it.

use js_sys::{Array, Promise};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, BlobPropertyBag, HtmlImageElement, Url};
use yew::AttrValue;

use crate::platform::canvas::Canvas;
use crate::platform::files;
use ringside_teach::scene::slide::{Sheet, Slide, svg};

/// The PNG just fits a 4K screen.
const PNG_WIDTH: f64 = 3840.0;
const PNG_HEIGHT: f64 = 2160.0;
const MOST_NAME_CHARS: usize = 60;

pub struct PictureFile {
    pub name: String,
    /// The SVG has this address for as long as this lives.
    pub address: AttrValue,
    svg: Blob,
    width: f64,
    height: f64,
}

impl PictureFile {
    pub fn of(slide: &Slide) -> Option<Self> {
        let context = Canvas::offscreen()?.context;
        let Sheet { svg, width, height } = slide.sheet(&|text, size, bold| {
            context.set_font(&format!("{} 100px {}", if bold { "bold" } else { "normal" }, svg::FONT));
            context.measure_text(text).map_or(0.0, |metrics| metrics.width() * size / 100.0)
        });
        let options = BlobPropertyBag::new();
        options.set_type("image/svg+xml");
        let svg = Blob::new_with_str_sequence_and_options(&Array::of1(&svg.into()), &options).ok()?;
        let address = Url::create_object_url_with_blob(&svg).ok()?.into();
        Some(Self { name: slide.name.clone(), address, svg, width, height })
    }

    pub fn save_svg(&self) {
        files::download_blob(&self.file_name("svg"), &self.svg);
    }

    pub async fn save_png(&self) -> Option<()> {
        let (image, canvas) = (HtmlImageElement::new().ok()?, Canvas::offscreen()?);
        image.set_src(&self.address);
        JsFuture::from(image.decode()).await.ok()?;
        let scale = (PNG_WIDTH / self.width).min(PNG_HEIGHT / self.height);
        let [width, height] = [self.width, self.height].map(|length| (length * scale).round() as u32);
        canvas.element.set_width(width);
        canvas.element.set_height(height);
        let context = &canvas.context;
        context
            .draw_image_with_html_image_element_and_dw_and_dh(&image, 0.0, 0.0, width.into(), height.into())
            .ok()?;
        let encoded = Promise::new(&mut |resolve, reject| {
            _ = canvas.element.to_blob(&resolve).map_err(|error| reject.call1(&JsValue::NULL, &error));
        });
        files::download_blob(&self.file_name("png"), &JsFuture::from(encoded).await.ok()?.dyn_into().ok()?);
        Some(())
    }

    fn file_name(&self, extension: &str) -> String {
        let name: String = self.name.to_ascii_lowercase().chars().take(MOST_NAME_CHARS).collect();
        let is_letter = |character| matches!(character, 'a'..='z' | '0'..='9' | '\u{4e00}'..='\u{9fff}');
        let words: Vec<&str> =
            name.split(|character| !is_letter(character)).filter(|word| !word.is_empty()).collect();
        format!("ringside-{}.{extension}", words.join("-"))
    }
}

impl Drop for PictureFile {
    fn drop(&mut self) {
        _ = Url::revoke_object_url(&self.address);
    }
}
