#include "service/web/assets.h"

#include <string.h>

#define NOTHING_ALLOWED "default-src 'none'; base-uri 'none'; frame-ancestors 'none'"
#define OWN_SOURCES "script-src 'self'; style-src 'self'; font-src 'self'; connect-src 'self'"
#define OWN_FILES_ALLOWED NOTHING_ALLOWED "; " OWN_SOURCES "; form-action 'self'"

extern const WebAsset web_assets[]; /* In embedded.S. */

const WebAsset *web_asset(const char *path)
{
    for (const WebAsset *asset = web_assets; asset->path; asset++)
        if (strcmp(asset->path, path) == 0)
            return asset;
    return NULL;
}

const char *web_content_security_policy(const char *path)
{
    /* Elevations are fetched with the token, and so shown as blobs. Trusted Types keep text from
     * ever being parsed as markup. */
    if (strcmp(path, "/") == 0)
        return OWN_FILES_ALLOWED "; img-src 'self' blob:; require-trusted-types-for 'script'";
    /* Swagger UI's style sheet holds its icons. */
    if (strcmp(path, "/docs") == 0)
        return OWN_FILES_ALLOWED "; img-src 'self' data: blob:";
    return NOTHING_ALLOWED;
}
