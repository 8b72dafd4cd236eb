/* The calls that HK_INSPECT adds. docs/inspecting.md describes them. */

/* A table has one callback and one stream, each switched off by NULL. */
HKI_PUBLIC void HKI_API(trace)(HKI_TABLE *table, hk_trace_callback callback, void *context);
HKI_PUBLIC void HKI_API(trace_to)(HKI_TABLE *table, FILE *stream);

HKI_PUBLIC void HKI_API(dump)(const HKI_TABLE *table, FILE *stream);
HKI_PUBLIC void HKI_API(dot)(const HKI_TABLE *table, FILE *stream);
HKI_PUBLIC hk_stats HKI_API(stats)(const HKI_TABLE *table);
