// The peers' side of each comparison. Set-up is done once; each call does one job and frees what it made.

#include <libxml/catalog.h>
#include <libxml/parser.h>
#include <libxml/xmlschemas.h>
#include <pugixml.hpp>
#include <xmlsec/crypto.h>
#include <xmlsec/templates.h>
#include <xmlsec/xmlenc.h>
#include <xmlsec/xmlsec.h>
#include <xmlsec/xmltree.h>

#include <vector>

static xmlParserCtxtPtr parser;
static xmlSchemaValidCtxtPtr validator;
static xmlSecKeysMngrPtr keys;
static const xmlChar *KEY_NAME = BAD_CAST "IAAAAQ==";

static xmlDocPtr parse(const char *text, size_t length) {
    return xmlCtxtReadMemory(parser, text, length, nullptr, nullptr, XML_PARSE_NONET | XML_PARSE_COMPACT);
}

// The elements under `node` whose type attribute is `label`.
static void holders(xmlNodePtr node, const char *label, std::vector<xmlNodePtr> &found) {
    for (xmlNodePtr child = xmlFirstElementChild(node); child; child = xmlNextElementSibling(child)) {
        xmlAttrPtr type = xmlHasProp(child, BAD_CAST "type");
        if (type && xmlStrEqual(type->children->content, BAD_CAST label)) found.push_back(child);
        else holders(child, label, found);
    }
}

static bool encrypt(xmlSecEncCtxPtr context, xmlNodePtr holder) {
    xmlNodePtr data = xmlSecTmplEncDataCreate(holder->doc, xmlSecTransformAes128GcmId, nullptr, xmlSecTypeEncContent, nullptr, nullptr);
    xmlSecTmplEncDataEnsureCipherValue(data);
    xmlSecTmplKeyInfoAddKeyName(xmlSecTmplEncDataEnsureKeyInfo(data, nullptr), KEY_NAME);
    return xmlSecEncCtxXmlEncrypt(context, data, holder) == 0;
}

extern "C" {

bool peers_set_up(const char *schema, const unsigned char *key) {
    xmlInitParser();
    xmlInitializeCatalog();
    xmlCatalogAdd(BAD_CAST "rewriteSystem", BAD_CAST "http://www.w3.org/TR/xmlenc-core/", BAD_CAST "file:///usr/share/xml/xmltooling/");
    xmlSetExternalEntityLoader(xmlNoNetExternalEntityLoader);
    parser = xmlNewParserCtxt();
    xmlSchemaPtr compiled = xmlSchemaParse(xmlSchemaNewParserCtxt(schema));
    validator = xmlSchemaNewValidCtxt(compiled);
    if (!compiled || xmlSecInit() < 0 || xmlSecCryptoAppInit(nullptr) < 0 || xmlSecCryptoInit() < 0) return false;
    keys = xmlSecKeysMngrCreate();
    xmlSecKeyPtr aes = xmlSecKeyReadMemory(xmlSecKeyDataAesId, key, 16);
    return xmlSecCryptoAppDefaultKeysMngrInit(keys) == 0 && xmlSecKeySetName(aes, KEY_NAME) == 0
        && xmlSecCryptoAppDefaultKeysMngrAdoptKey(keys, aes) == 0;
}

bool libxml2_validate(const char *text, size_t length) {
    xmlDocPtr document = parse(text, length);
    bool valid = document && xmlSchemaValidateDoc(validator, document) == 0;
    xmlFreeDoc(document);
    return valid;
}

bool pugixml_parse(const char *text, size_t length) {
    pugi::xml_document document;
    return document.load_buffer(text, length, pugi::parse_default, pugi::encoding_utf8);
}

// Octets in, octets out. Returns how many elements it changed, or zero on a failure.
size_t xmlsec_convert(const char *text, size_t length, bool encrypting) {
    xmlDocPtr document = parse(text, length);
    std::vector<xmlNodePtr> found;
    holders(xmlDocGetRootElement(document), encrypting ? "Normal" : "Encrypted", found);
    bool done = true;
    for (xmlNodePtr holder : found) {
        xmlSecEncCtxPtr context = xmlSecEncCtxCreate(keys);
        done &= encrypting ? encrypt(context, holder) : xmlSecEncCtxDecrypt(context, xmlFirstElementChild(holder)) == 0;
        xmlSecEncCtxDestroy(context);
        xmlSetProp(holder, BAD_CAST "type", BAD_CAST(encrypting ? "Encrypted" : "Normal"));
    }
    xmlChar *out;
    int size;
    xmlDocDumpMemory(document, &out, &size);
    xmlFree(out);
    xmlFreeDoc(document);
    return done ? found.size() : 0;
}
}
