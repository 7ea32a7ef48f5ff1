#include "analysis/result.h"

const Element *model_element(const JambModel *model, uint64_t id)
{
    uint32_t low = 0, high = model->elements.count;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        if (model->elements.items[middle].id < id)
            low = middle + 1;
        else
            high = middle;
    }
    return low < model->elements.count && model->elements.items[low].id == id ? &model->elements.items[low]
                                                                              : NULL;
}

const char *opening_kind_name(OpeningKind kind)
{
    static const char *const names[] = {"unknown", "opening", "recess", "detached"};
    return names[kind];
}
