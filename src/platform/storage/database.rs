//! The IndexedDB store of long documents. Each record is `{bytes, saved}`, under the document's id.

use gloo_events::EventListener;
use js_sys::{Array, Date, Object, Promise, Reflect, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{IdbDatabase, IdbKeyRange, IdbObjectStore, IdbRequest, IdbTransactionMode};

use crate::platform::dom;

const NAME: &str = "ringside";
const STORE: &str = "documents";
const BYTES: &str = "bytes";
const SAVED: &str = "saved";

pub async fn put(id: &str, text: &str) -> Result<(), JsValue> {
    let record = Object::new();
    Reflect::set(&record, &BYTES.into(), &Uint8Array::from(text.as_bytes()))?;
    Reflect::set(&record, &SAVED.into(), &Date::now().into())?;
    transact(IdbTransactionMode::Readwrite, &|store| store.put_with_key(&record, &id.into())).await.map(drop)
}

pub async fn get(id: &str) -> Option<String> {
    let record = transact(IdbTransactionMode::Readonly, &|store| store.get(&id.into())).await.ok()?;
    let bytes: Uint8Array = Reflect::get(&record, &BYTES.into()).ok()?.dyn_into().ok()?;
    String::from_utf8(bytes.to_vec()).ok()
}

/// A record that cannot be deleted now is tried again when it is old.
pub async fn delete(id: &str) {
    _ = transact(IdbTransactionMode::Readwrite, &|store| store.delete(&id.into())).await;
}

/// The time is in milliseconds since 1970.
pub async fn ids_saved_before(time: f64) -> Vec<String> {
    let list = |store: &IdbObjectStore| {
        store.index(SAVED)?.get_all_keys_with_key(&IdbKeyRange::upper_bound(&time.into())?.into())
    };
    let ids =
        transact(IdbTransactionMode::Readonly, &list).await.map(Array::unchecked_from_js).unwrap_or_default();
    ids.iter().filter_map(|id| id.as_string()).collect()
}

/// Makes one request. A write counts only once its whole transaction has, since that is when a full disk
/// shows.
async fn transact(
    mode: IdbTransactionMode,
    make_request: &dyn Fn(&IdbObjectStore) -> Result<IdbRequest, JsValue>,
) -> Result<JsValue, JsValue> {
    let database = open().await?;
    let transaction = database.transaction_with_str_and_mode(STORE, mode);
    // The connection closes when its transaction ends.
    database.close();
    let transaction = transaction?;
    let request = make_request(&transaction.object_store(STORE)?)?;
    let ended = Promise::new(&mut |resolve, reject| {
        transaction.set_oncomplete(Some(&resolve));
        transaction.set_onabort(Some(&reject));
    });
    JsFuture::from(ended).await?;
    request.result()
}

async fn open() -> Result<IdbDatabase, JsValue> {
    let request = dom::window().indexed_db()?.ok_or(JsValue::NULL)?.open_with_u32(NAME, 1)?;
    let opening = request.clone();
    let _on_first_use = EventListener::new(&request, "upgradeneeded", move |_| {
        let store =
            opening.result().and_then(|new| new.unchecked_into::<IdbDatabase>().create_object_store(STORE));
        _ = store.and_then(|store| store.create_index_with_str(SAVED, SAVED));
    });
    let opened = Promise::new(&mut |resolve, reject| {
        request.set_onsuccess(Some(&resolve));
        request.set_onerror(Some(&reject));
    });
    JsFuture::from(opened).await?;
    Ok(request.result()?.unchecked_into())
}
