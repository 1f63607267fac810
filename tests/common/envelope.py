"""A second implementation of the envelope, on OpenSSL: envelope.py open|seal1|seal2 < MESSAGE"""
import hmac
import sys

from cryptography.hazmat.primitives.ciphers.aead import AESGCM

KEY, KEY_ID = bytes(range(32, 48)), bytes([0, 0, 0, 5])
dpck = hmac.digest(KEY, b"\x53" + KEY_ID + b"\0\4", "sha256")
message = sys.stdin.buffer.read()
if sys.argv[1] == "open":
    result = AESGCM(dpck[16:]).decrypt(message[12:28], message[35:], message[:32])
else:
    algorithm, iv = int(sys.argv[1][-1]), bytes(range(16))
    head = bytes([message[0] | 0x40, 0, 0x69, 0x7D, 0xEE, 0xC0, 0, 0, 0, 0, 0, algorithm]) + iv + KEY_ID
    sealed = AESGCM(dpck[16:] if algorithm == 1 else dpck).encrypt(iv, message, head)
    result = head + b"\x78" + len(sealed).to_bytes(2, "big") + sealed
sys.stdout.buffer.write(result)
