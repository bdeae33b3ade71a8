//! Describes an object that JavaScript hands to the core. One list makes both its getters and its TypeScript type, so
//! a field that is renamed on one side fails to compile. Getters cost far less than `Deserialize`, some 20 kB.

use wasm_bindgen::prelude::*;

pub type Text = Option<String>;
pub type Count = Option<u32>;

#[wasm_bindgen]
extern "C" {
    /// An array.
    pub type List;
    #[wasm_bindgen(method, indexing_getter)]
    fn item(this: &List, index: u32) -> JsValue;
}

impl List {
    pub fn items<T: JsCast>(self) -> impl Iterator<Item = T> {
        (0..).map_while(move |index| {
            Some(self.item(index)).filter(|item| !item.is_undefined()).map(T::unchecked_from_js)
        })
    }

    pub fn texts(self) -> Vec<String> {
        self.items().filter_map(|item: JsValue| item.as_string()).collect()
    }
}

/// No field is optional, or a misspelt one would pass for absent.
macro_rules! typescript {
    ($holds:tt as $given:literal) => {
        $given
    };
    (Text) => {
        "string | undefined"
    };
    (Count) => {
        "number | undefined"
    };
    (f64) => {
        "number"
    };
    (bool) => {
        "boolean"
    };
}

/// The object must have no getter of the user's, and its methods must neither throw nor run user code.
macro_rules! js_object {
    (
        $(#[doc = $doc:literal])* $object:ident $name:literal {
            $($(#[doc = $field_doc:literal])* $field:ident $(= $property:ident)?: $holds:tt $(as $given:literal)?,)*
        } $(methods {
            $($(#[doc = $method_doc:literal])*
            fn $method:ident = $js_method:ident($($argument:ident: $takes:ty),*) $(-> $gives:ty)?, as $signature:literal;)*
        })?
    ) => {
        #[wasm_bindgen]
        extern "C" {
            $(#[doc = $doc])*
            #[derive(Clone)]
            #[wasm_bindgen(typescript_type = $name)]
            pub type $object;
            $(
                #[wasm_bindgen(method, getter $(, js_name = $property)?)]
                fn $field(this: &$object) -> $holds;
            )*
            $($(
                #[wasm_bindgen(method, js_name = $js_method)]
                fn $method(this: &$object $(, $argument: $takes)*) $(-> $gives)?;
            )*)?
        }

        #[wasm_bindgen(typescript_custom_section)]
        const _: &str = concat!(
            "/**", $($doc,)* " */\nexport interface ", $name, " {\n",
            $(
                $("    /**", $field_doc, " */\n",)*
                "    ", $crate::bindings::js_object::last_name!($field $($property)?), ": ",
                $crate::bindings::js_object::typescript!($holds $(as $given)?), ";\n",
            )*
            $($($("    /**", $method_doc, " */\n",)* "    ", stringify!($js_method), $signature, ";\n",)*)?
            "}"
        );
    };
}

macro_rules! last_name {
    ($field:ident) => {
        stringify!($field)
    };
    ($field:ident $property:ident) => {
        stringify!($property)
    };
}

pub(super) use {js_object, last_name, typescript};
