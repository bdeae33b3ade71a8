//! Users' data has no Rust type. serde-wasm-bindgen is handed it as a value that `JSON.parse` has made.

use serde::{Serialize, Serializer};

use crate::capture::breadcrumbs::Breadcrumbs;
use crate::capture::json::{Json, ToJson};

fn parsed<S: Serializer>(value: &dyn ToJson, serializer: S) -> Result<S::Ok, S::Error> {
    serde_wasm_bindgen::preserve::serialize(&js_sys::JSON::parse(&value.to_json()).unwrap_or_default(), serializer)
}

impl Serialize for Json {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        parsed(self, serializer)
    }
}

impl Serialize for Breadcrumbs {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        parsed(self, serializer)
    }
}
