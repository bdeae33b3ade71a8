//! Reads the plain objects that JavaScript hands to the capture core. `js/capture/occurrence.ts` and
//! `js/capture/lazy-chunk/core-settings.ts` describe them. Getters cost far less than `Deserialize`, some 20 kB.

use wasm_bindgen::prelude::*;

use crate::capture::{
    Circumstances, DEFAULT_MAX_REPORTS, Fault, KeptParameters, Note, Redactor, Settings, Sighting, Thrown, UrlRules,
};
use crate::report::{ErrorSource, Level};
use crate::text::hash_of;

/// Declares JavaScript properties as methods of [`Input`].
macro_rules! properties {
    ($($name:ident = $property:ident: $holds:ty,)*) => {
        #[wasm_bindgen]
        extern "C" {$(
            #[wasm_bindgen(method, getter, js_name = $property)]
            fn $name(this: &Input) -> $holds;
        )*}
    };
}

#[wasm_bindgen]
extern "C" {
    /// An object or an array, with no getter of the user's in it.
    #[derive(Clone)]
    #[wasm_bindgen(typescript_type = "object")]
    pub type Input;
    #[wasm_bindgen(method, indexing_getter)]
    fn item(this: &Input, index: u32) -> Option<Input>;
    #[wasm_bindgen(method, indexing_getter)]
    fn text_item(this: &Input, index: u32) -> Option<String>;
    // These run only regular expressions.
    #[wasm_bindgen(method, js_name = findMatches)]
    fn find_matches(this: &Input, text: &str, is_file: bool) -> Vec<u32>;
    #[wasm_bindgen(method, js_name = isIgnoredUrl)]
    fn is_ignored_url(this: &Input, url: &str) -> bool;
    #[wasm_bindgen(method, js_name = isAllowedUrl)]
    fn is_allowed_url(this: &Input, url: &str) -> bool;
}

/// Read by [`text`], so that the wasm holds the code for that once.
type Text = JsValue;

#[inline(never)]
fn text(value: Text) -> String {
    value.as_string().unwrap_or_default()
}

properties! {
    // Settings
    release = release: Text,
    environment = environment: Text,
    user_agent = userAgent: Text,
    max_reports = maxReports: Option<u32>,
    has_transport = hasTransport: bool,
    secret_names = secretNames: Option<Input>,
    has_patterns = hasPatterns: bool,
    has_ignored_urls = hasIgnoredUrls: bool,
    has_allowed_urls = hasAllowedUrls: bool,
    kept_parameters = keptParameters: Option<Input>,
    max_breadcrumbs = maxBreadcrumbs: Option<u32>,
    fold_after = foldAfter: Option<u32>,
    // A thrown value
    name = name: Text,
    message = message: Text,
    fields = fields: Text,
    stack = stack: Text,
    code = code: Text,
    status = status: Option<u32>,
    method = method: Text,
    url = url: Text,
    parent = parent: Option<u32>,
    member = member: Option<u32>,
    // An occurrence
    chain = chain: Input,
    notes = notes: Input,
    trail = trail: Input,
    time = time: f64,
    is_warning = isWarning: bool,
    has_consent = hasConsent: bool,
    is_truncated = isTruncated: bool,
    is_leaving = isLeaving: bool,
    fingerprint = fingerprint: Text,
    source = source: Text,
    phase = phase: Text,
    context = context: Text,
    call_stack = callStack: Text,
    level = level: Text,
    trace_id = traceId: Text,
    user = user: Text,
    tags = tags: Text,
    typed = typed: Text,
    // A note
    category = category: Text,
    data = data: Text,
    previous_url = from: Text,
}

/// `bounds` has each match's start and end, in UTF-16 units. A letter that is matched in part is taken whole.
fn byte_ranges(text: &str, bounds: &[u32]) -> Vec<std::ops::Range<usize>> {
    let units = text.char_indices().flat_map(|(at, letter)| vec![at..at + letter.len_utf8(); letter.len_utf16()]);
    let letters: Vec<_> = if bounds.is_empty() { Vec::new() } else { units.collect() };
    let range = |pair: &[u32]| Some(letters.get(pair[0] as usize)?.start..letters.get(pair[1] as usize - 1)?.end);
    bounds.chunks_exact(2).filter_map(range).collect()
}

impl Input {
    fn items(self) -> impl Iterator<Item = Self> {
        (0..).map_while(move |index| self.item(index))
    }

    fn texts(self) -> Vec<String> {
        (0..).map_while(|index| self.text_item(index)).collect()
    }

    pub(super) fn read_settings(&self) -> Settings {
        let mut redactor = Redactor::default();
        match self.secret_names() {
            Some(names) => names.texts().iter().for_each(|name| redactor.add_name(name)),
            None => redactor.disable(),
        }
        if self.has_patterns() {
            let host = self.clone();
            redactor.patterns =
                Some(Box::new(move |text, is_file| byte_ranges(text, &host.find_matches(text, is_file))));
        }
        redactor.kept_parameters =
            self.kept_parameters().map_or(KeptParameters::All, |it| KeptParameters::Named(it.texts()));
        let filter = |test: fn(&Self, &str) -> bool| {
            let host = self.clone();
            Box::new(move |url: &str| test(&host, url)) as _
        };
        Settings {
            release: text(self.release()),
            environment: text(self.environment()),
            user_agent: text(self.user_agent()),
            max_reports: self.max_reports().map_or(DEFAULT_MAX_REPORTS, |most| most as usize),
            has_transport: self.has_transport(),
            max_breadcrumbs: self.max_breadcrumbs().map(|most| most as usize),
            fold_after: self.fold_after(),
            url_rules: UrlRules {
                ignored: self.has_ignored_urls().then(|| filter(Self::is_ignored_url)),
                allowed: self.has_allowed_urls().then(|| filter(Self::is_allowed_url)),
            },
            redactor,
        }
    }

    pub(super) fn read_chain(&self) -> Vec<Thrown> {
        let read = |thrown: Self| Thrown {
            name: text(thrown.name()),
            message: text(thrown.message()),
            fields: text(thrown.fields()),
            stack: text(thrown.stack()),
            code: text(thrown.code()),
            status: thrown.status(),
            method: text(thrown.method()),
            url: text(thrown.url()),
            parent: thrown.parent(),
            member: thrown.member(),
        };
        self.chain().items().map(read).collect()
    }

    pub(super) fn read_notes(&self) -> impl Iterator<Item = Note> {
        self.notes().items().map(|note| Note {
            time: note.time(),
            category: text(note.category()),
            message: text(note.message()),
            data: text(note.data()),
            level: note.level().as_string().as_deref().map(Level::named),
            from: text(note.previous_url()),
            has_consent: note.has_consent(),
            typed: text(note.typed()),
        })
    }

    pub(super) fn read_fault(&self) -> Fault {
        Fault {
            chain: self.read_chain(),
            component: self.trail().text_item(0).unwrap_or_default(),
            page_url: text(self.url()),
            fingerprint: text(self.fingerprint()),
            call_stack: text(self.call_stack()),
            level: Level::named(&text(self.level())),
            is_leaving: self.is_leaving(),
            typed: text(self.typed()),
        }
    }

    pub(super) fn read_sighting(&self) -> Sighting {
        Sighting {
            time: self.time(),
            is_warning: self.is_warning(),
            has_consent: self.has_consent(),
            moment: hash_of(&text(self.user()), &text(self.tags())),
        }
    }

    pub(super) fn read_circumstances(&self) -> Circumstances {
        Circumstances {
            source: ErrorSource::named(&text(self.source())),
            phase: text(self.phase()),
            trail: self.trail().texts(),
            context: text(self.context()),
            method: text(self.method()),
            user_agent: text(self.user_agent()),
            trace_id: text(self.trace_id()),
            user: text(self.user()),
            tags: text(self.tags()),
            is_truncated: self.is_truncated(),
        }
    }
}
