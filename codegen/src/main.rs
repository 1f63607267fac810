//! Rewrites the generated files of the library: `cargo run -p mcdata-codegen`.

use std::fs;

fn main() -> anyhow::Result<()> {
    let root = mcdata_codegen::repository();
    for (path, code) in mcdata_codegen::generate(&root)? {
        if fs::read_to_string(&path).ok().as_ref() != Some(&code) {
            fs::write(&path, code)?;
            println!("wrote {}", path.display());
        }
    }
    Ok(())
}
