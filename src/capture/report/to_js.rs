//! Users' data has no Rust type. serde-wasm-bindgen is handed it as a value that `JSON.parse` has made.

use serde::{Serialize, Serializer};
use serde_wasm_bindgen::preserve;
use wasm_bindgen::JsValue;

use crate::capture::breadcrumbs::Breadcrumbs;
use crate::capture::json::{Json, ToJson};

fn parsed(value: &dyn ToJson) -> JsValue {
    js_sys::JSON::parse(&value.to_json()).unwrap_or_default()
}

impl Serialize for Json {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        preserve::serialize(&parsed(self), serializer)
    }
}

/// Each is parsed once, so reports share the objects until the host copies them.
impl Serialize for Breadcrumbs {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let list = js_sys::Array::new();
        for kept in &self.0 {
            list.push(kept.for_page.get_or_init(|| parsed(kept)));
        }
        preserve::serialize(&list, serializer)
    }
}
