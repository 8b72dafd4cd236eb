/* Passes the algorithms' reports to the table's callback and stream. */
#include "describe.h"

HKI_INLINE void HKI_FN(report)(const HKI_TABLE *table, hk_event_type type, hk_status status, size_t slot,
                               const void *key)
{
    const hk_event event = {type, status, slot, key};
    if (table->tracer.callback != NULL)
        table->tracer.callback(&event, table->tracer.context);
    if (table->tracer.stream != NULL) {
        const hki_view view = HKI_FN(view)(table);
        hki_narrate(table->tracer.stream, &view, table->tracer.operation, &event);
    }
}

HKI_INLINE void HKI_FN(trace_step)(const HKI_TABLE *table, hk_event_type type, size_t slot,
                                   const HKI_ENTRY *entry)
{
    HKI_FN(report)(table, type, HK_OK, slot, entry);
}

/* A slice has no terminator, so it is not a key that a callback or a hook could read. */
HKI_INLINE void HKI_FN(trace_find)(const HKI_TABLE *table, const HKI_QUERY *query)
{
    const bool is_whole = query->length == HKI_WHOLE_KEY;
    const hk_event event = {HK_EVENT_FIND, HK_OK, HK_NO_SLOT, is_whole ? (const void *)&query->key : NULL};
    if (table->tracer.callback != NULL)
        table->tracer.callback(&event, table->tracer.context);
    if (table->tracer.stream != NULL) {
        const hk_str slice = {is_whole ? "" : hki_object_text(HKI_KEY_OBJECT(query->key)), query->length};
        hki_narrate_start(table->tracer.stream, HK_EVENT_FIND,
                          is_whole ? HKI_FN(key_label)(event.key) : hki_text_label(slice, "\""));
    }
}

HKI_INLINE void HKI_FN(trace_start)(HKI_TABLE *table, hk_event_type operation, const HKI_QUERY *query)
{
    table->tracer.operation = operation;
    HKI_FN(report)(table, operation, HK_OK, HK_NO_SLOT, (const void *)&query->key);
}

HKI_INLINE void HKI_FN(trace_end)(HKI_TABLE *table, hk_status status)
{
    HKI_FN(report)(table, HK_EVENT_END, status, HK_NO_SLOT, NULL);
    table->tracer.operation = HK_EVENT_FIND;
}

HKI_DEFINE void HKI_API(trace)(HKI_TABLE *table, hk_trace_callback callback, void *context)
{
    table->tracer.callback = callback;
    table->tracer.context = context;
}

HKI_DEFINE void HKI_API(trace_to)(HKI_TABLE *table, FILE *stream)
{
    table->tracer.stream = stream;
}
