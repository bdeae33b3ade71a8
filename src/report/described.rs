//! One description of a type gives its Rust form, its TypeScript form, and the writing and reading of its JSON.

/// The fields in `optional` are `Option`s, and are left out of the JSON when absent. A name that is not the same in
/// JSON follows `as`.
macro_rules! described {
    ($(
        $(#[$about:meta])*
        struct $type:ident {
            $($(#[$doc:meta])* $field:ident $(as $name:literal)?: $holds:ty,)*
        } optional {
            $($(#[$more_doc:meta])* $more:ident $(as $more_name:literal)?: $more_holds:ty,)*
        }
    )*) => {$(
        #[derive(Clone, Default, tsify::Tsify)]
        $(#[$about])*
        pub struct $type {
            $($(#[$doc])* $(#[serde(rename = $name)])? pub $field: $holds,)*
            $($(#[$more_doc])* $(#[serde(rename = $more_name)])? #[tsify(optional)] pub $more: Option<$more_holds>,)*
        }

        impl ToJson for $type {
            fn write(&self, out: &mut String) {
                write_object(out, &[
                    $((json_struct!(@name $field $($name)?), &self.$field),)*
                    $((json_struct!(@name $more $($more_name)?), &self.$more),)*
                ]);
            }
        }

        impl FromJson for $type {
            fn read(object: &Json) -> Option<Self> {
                Some(Self {
                    $($field: object.field(json_struct!(@name $field $($name)?)).unwrap_or_default(),)*
                    $($more: object.field(json_struct!(@name $more $($more_name)?)),)*
                })
            }
        }
    )*};
}

/// An enum that is a word in JSON and in TypeScript. The first is the default.
macro_rules! described_words {
    ($($(#[$about:meta])* enum $type:ident { $first:ident = $first_word:literal, $($variant:ident = $word:literal,)* })*) => {$(
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, tsify::Tsify)]
        #[allow(missing_docs, reason = "a union's members carry no docs in TypeScript")]
        $(#[$about])*
        pub enum $type {
            #[default]
            #[serde(rename = $first_word)]
            $first,
            $(#[serde(rename = $word)] $variant,)*
        }

        impl $type {
            /// As a report spells it.
            pub fn name(self) -> &'static str {
                [$first_word, $($word,)*][self as usize]
            }

            /// The one that is spelt so, or else the default.
            pub fn named(name: &str) -> Self {
                [$(Self::$variant,)*].into_iter().find(|one| one.name() == name).unwrap_or_default()
            }
        }

        impl ToJson for $type {
            fn write(&self, out: &mut String) {
                self.name().write(out);
            }
        }

        impl FromJson for $type {
            fn read(value: &Json) -> Option<Self> {
                value.as_text().map(Self::named)
            }
        }
    )*};
}

pub(super) use {described, described_words};
