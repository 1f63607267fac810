//! The fields of the benchmark bodies as plain serde structs, for quick-xml's serializer.

use mcdata_codec::info::McdataInfo;
use quick_xml::de::from_str;
use serde::{Deserialize, Serialize};

macro_rules! mirror {
    ($($name:ident { $($field:ident: $kind:ty = $xml:literal,)* })*) => {$(
        #[derive(Serialize, Deserialize)]
        #[serde(deny_unknown_fields)]
        pub struct $name {
            $(#[serde(rename = $xml, skip_serializing_if = "Option::is_none")] $field: Option<$kind>,)*
        }
    )*};
}

mirror! {
    Info { xmlns: String = "@xmlns", params: Params = "mcdata-Params", }
    Params {
        request_type: String = "request-type", request_uri: Holder = "mcdata-request-uri",
        user: Holder = "mcdata-calling-user-id", group: Holder = "mcdata-calling-group-id",
        alert: Holder = "alert-ind", client: Holder = "mcdata-client-id", any_ext: AnyExt = "anyExt",
    }
    AnyExt {
        state: String = "mcdata-communication-state", emergency: bool = "emergency-ind", org: String = "mc-org",
        alias: Holder = "functional-alias-URI", priority: u64 = "user-requested-priority", peril: bool = "imminentperil-ind",
    }
    Holder {
        kind: String = "@type", uri: String = "mcdataURI", text: String = "mcdataString", flag: bool = "mcdataBoolean",
        data: Encrypted = "EncryptedData",
    }
    Encrypted {
        xmlns: String = "@xmlns", kind: String = "@Type", method: Method = "EncryptionMethod", key: KeyInfo = "KeyInfo",
        cipher: Cipher = "CipherData",
    }
    Method { algorithm: String = "@Algorithm", }
    KeyInfo { xmlns: String = "@xmlns", name: String = "KeyName", }
    Cipher { value: String = "CipherValue", }
}

impl Info {
    /// Makes sure that it writes the same body.
    pub fn read(text: &str) -> Self {
        let (info, mut out): (Self, String) =
            (from_str(text).expect("the mirror has every field"), String::new());
        info.write(&mut out);
        assert_eq!(McdataInfo::parse(out.as_bytes()), McdataInfo::parse(text.as_bytes()));
        info
    }

    pub fn write(&self, out: &mut String) {
        out.clear();
        quick_xml::se::to_writer_with_root(out, "mcdatainfo", self).expect("it serializes");
    }
}
