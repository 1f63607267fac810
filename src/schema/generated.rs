// @generated from schemas/mcdata-info and schemas/xmlenc by `cargo run -p mcdata-codegen`. Do not edit.

use super::{ALWAYS, Attribute, Element, MANY, Model, Simple, Slot, Text, Wildcard};
use crate::xml::Ns;

named_enum! {
    /// A revision of the mcdata-info schema (TS 24.282 D.1.2), named for what it added.
    #[derive(PartialOrd, Ord)]
    #[non_exhaustive]
    pub enum Revision {
        /// D.1.2 as the change request on emergency and imminent-peril communications leaves it.
        Emergency = "emergency",
        /// D.1.2 as the change request on calls to a functional alias leaves it.
        FunctionalAlias = "functional-alias",
        /// D.1.2 as the change request on ad hoc groups leaves it.
        Adhoc = "adhoc",
        /// D.1.2 as the change request on migration leaves it.
        Migration = "migration",
        /// `migration` plus the elements of Release 19, reconstructed from secondary sources.
        Rel19 = "rel19",
    }
}

pub static ELEMENTS: &[Element] = &[
    Element::complex(Ns::XENC, "EncryptedData", &ENCRYPTED_DATA_TYPE_MODEL, ALWAYS),
    Element::complex(Ns::XENC, "CipherData", &CIPHER_DATA_TYPE_MODEL, ALWAYS),
    Element::complex(Ns::XENC, "CipherReference", &CIPHER_REFERENCE_TYPE_MODEL, ALWAYS),
    Element::complex(Ns::XENC, "EncryptionProperties", &ENCRYPTION_PROPERTIES_TYPE_MODEL, ALWAYS),
    Element::complex(Ns::XENC, "EncryptionProperty", &ENCRYPTION_PROPERTY_TYPE_MODEL, ALWAYS),
    Element::complex(Ns::DSIG, "KeyInfo", &KEY_INFO_TYPE_MODEL, ALWAYS),
    Element::simple(Ns::DSIG, "KeyName", &Simple::String, ALWAYS),
    Element::complex(Ns::DSIG, "DigestMethod", &UNCHECKED_MODEL, ALWAYS),
];

static CIPHER_DATA_TYPE_MODEL: Model = Model {
    name: "CipherDataType",
    slots: &[Slot::new(
        1,
        1,
        &[
            Element::simple(Ns::XENC, "CipherValue", &Simple::Base64, ALWAYS),
            Element::complex(Ns::XENC, "CipherReference", &CIPHER_REFERENCE_TYPE_MODEL, ALWAYS),
        ],
        Wildcard::None,
    )],
    text: Text::None,
    attributes: &[],
    any_attribute: Wildcard::None,
    guessed: false,
};

static CIPHER_REFERENCE_TYPE_MODEL: Model = Model {
    name: "CipherReferenceType",
    slots: &[Slot::new(
        0,
        1,
        &[Element::complex(Ns::XENC, "Transforms", &UNCHECKED_MODEL, ALWAYS)],
        Wildcard::None,
    )],
    text: Text::None,
    attributes: &[Attribute::new(Ns::NONE, "URI", &Simple::Uri, true)],
    any_attribute: Wildcard::None,
    guessed: false,
};

static ENCRYPTED_DATA_TYPE_MODEL: Model = Model {
    name: "EncryptedDataType",
    slots: &[
        Slot::new(
            0,
            1,
            &[Element::complex(
                Ns::XENC,
                "EncryptionMethod",
                &ENCRYPTION_METHOD_TYPE_MODEL,
                ALWAYS,
            )],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(Ns::DSIG, "KeyInfo", &KEY_INFO_TYPE_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            1,
            1,
            &[Element::complex(Ns::XENC, "CipherData", &CIPHER_DATA_TYPE_MODEL, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::complex(
                Ns::XENC,
                "EncryptionProperties",
                &ENCRYPTION_PROPERTIES_TYPE_MODEL,
                ALWAYS,
            )],
            Wildcard::None,
        ),
    ],
    text: Text::None,
    attributes: &[
        Attribute::new(Ns::NONE, "Type", &Simple::Uri, false),
        Attribute::new(Ns::NONE, "Id", &Simple::Id, false),
        Attribute::new(Ns::NONE, "Encoding", &Simple::Uri, false),
        Attribute::new(Ns::NONE, "MimeType", &Simple::String, false),
    ],
    any_attribute: Wildcard::None,
    guessed: false,
};

static ENCRYPTION_METHOD_TYPE_MODEL: Model = Model {
    name: "EncryptionMethodType",
    slots: &[
        Slot::new(
            0,
            1,
            &[Element::simple(
                Ns::XENC,
                "KeySize",
                &Simple::Integer { min: None, max: None },
                ALWAYS,
            )],
            Wildcard::None,
        ),
        Slot::new(
            0,
            1,
            &[Element::simple(Ns::XENC, "OAEPparams", &Simple::Base64, ALWAYS)],
            Wildcard::None,
        ),
        Slot::new(0, MANY, &[], Wildcard::StrictOther(Ns::XENC)),
    ],
    text: Text::Mixed,
    attributes: &[Attribute::new(Ns::NONE, "Algorithm", &Simple::Uri, true)],
    any_attribute: Wildcard::None,
    guessed: false,
};

static ENCRYPTION_PROPERTIES_TYPE_MODEL: Model = Model {
    name: "EncryptionPropertiesType",
    slots: &[Slot::new(
        1,
        MANY,
        &[Element::complex(
            Ns::XENC,
            "EncryptionProperty",
            &ENCRYPTION_PROPERTY_TYPE_MODEL,
            ALWAYS,
        )],
        Wildcard::None,
    )],
    text: Text::None,
    attributes: &[Attribute::new(Ns::NONE, "Id", &Simple::Id, false)],
    any_attribute: Wildcard::None,
    guessed: false,
};

static ENCRYPTION_PROPERTY_TYPE_MODEL: Model = Model {
    name: "EncryptionPropertyType",
    slots: &[Slot::new(1, MANY, &[], Wildcard::Other(Ns::XENC))],
    text: Text::Mixed,
    attributes: &[
        Attribute::new(Ns::NONE, "Id", &Simple::Id, false),
        Attribute::new(Ns::NONE, "Target", &Simple::Uri, false),
    ],
    any_attribute: Wildcard::None,
    guessed: false,
};

static KEY_INFO_TYPE_MODEL: Model = Model {
    name: "KeyInfoType",
    slots: &[Slot::new(
        1,
        MANY,
        &[
            Element::simple(Ns::DSIG, "KeyName", &Simple::String, ALWAYS),
            Element::simple(Ns::DSIG, "MgmtData", &Simple::String, ALWAYS),
            Element::complex(Ns::DSIG, "KeyValue", &UNCHECKED_MODEL, ALWAYS),
            Element::complex(Ns::DSIG, "PGPData", &UNCHECKED_MODEL, ALWAYS),
            Element::complex(Ns::DSIG, "RetrievalMethod", &UNCHECKED_MODEL, ALWAYS),
            Element::complex(Ns::DSIG, "SPKIData", &UNCHECKED_MODEL, ALWAYS),
            Element::complex(Ns::DSIG, "X509Data", &UNCHECKED_MODEL, ALWAYS),
        ],
        Wildcard::Other(Ns::DSIG),
    )],
    text: Text::Mixed,
    attributes: &[Attribute::new(Ns::NONE, "Id", &Simple::Id, false)],
    any_attribute: Wildcard::None,
    guessed: false,
};

static UNCHECKED_MODEL: Model = Model {
    name: "Unchecked",
    slots: &[Slot::new(0, MANY, &[], Wildcard::Any)],
    text: Text::Mixed,
    attributes: &[],
    any_attribute: Wildcard::Any,
    guessed: false,
};
