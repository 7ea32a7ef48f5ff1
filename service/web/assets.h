/* The browser page and what it loads, embedded in the program. */
#ifndef JAMB_WEB_ASSETS_H
#define JAMB_WEB_ASSETS_H

#include <stddef.h>

typedef struct {
    const char *path, *content_type;
    const unsigned char *bytes;
    size_t size;
} WebAsset;

/* "/", "/docs", "/assets/...", "/sample.ifc" or "/openapi.yaml"; NULL for any other path. */
const WebAsset *web_asset(const char *path);

/* The Content-Security-Policy to answer a path with. What is not a page may load and run nothing. */
const char *web_content_security_policy(const char *path);

#endif
