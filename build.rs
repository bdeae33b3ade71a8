//! Makes a constant of each list in the table of failures, which the TypeScript reads too.

use std::path::Path;
use std::{env, fs};

const TABLE: &str = "js/shared/failure-table.ts";

fn constant(declaration: &str) -> Option<String> {
    let (name, rest) = declaration.split_once(" = [")?;
    let items = rest.split_once(']')?.0.replace('\'', "\"");
    let name: String = name.chars().flat_map(|it| it.is_uppercase().then_some('_').into_iter().chain([it])).collect();
    let item = if items.contains('"') { "&str" } else { "u32" };
    Some(format!("pub(crate) const {}: &[{item}] = &[{items}];\n", name.to_uppercase()))
}

fn main() {
    println!("cargo::rerun-if-changed={TABLE}");
    let table = fs::read_to_string(TABLE).expect("the table of failures");
    let constants: Option<String> = table.split("export const ").skip(1).map(constant).collect();
    let file = Path::new(&env::var("OUT_DIR").expect("a folder from cargo")).join("failure_table.rs");
    fs::write(file, constants.expect("only lists in the table of failures")).expect("room for the constants");
}
