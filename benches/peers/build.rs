fn main() {
    let mut build = cc::Build::new();
    let probe = |name: &str, link: bool| {
        pkg_config::Config::new().cargo_metadata(link).probe(name).expect(name)
    };
    let libraries = ["libxml-2.0", "pugixml", "xmlsec1-openssl"];
    for library in libraries.map(|name| probe(name, false)) {
        build.includes(library.include_paths);
        library.defines.iter().for_each(|(name, value)| _ = build.define(name, value.as_deref()));
    }
    build.cpp(true).opt_level(3).file("src/peers.cpp").compile("peers");
    libraries.iter().for_each(|name| drop(probe(name, true)));
    println!("cargo::rerun-if-changed=src/peers.cpp");
}
