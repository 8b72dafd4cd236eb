/* The calls on a view, which give file/ the table's types. */

/* Assigned one by one: g++ keeps an initialiser in memory, and then tests the types at each lookup. */
HKI_HOT hki_fields hkt_fields(void)
{
    hki_fields fields;
    fields.key = HKI_FIELD_OF(HKI_KEY_CLASS, hkt_key);
#ifdef HK_MAP
    fields.value = HKI_FIELD_OF(HKI_VALUE_CLASS, hkt_value);
#else
    fields.value = hki_field_of(HKI_CLASS_OTHER, 0, false, false);
#endif
    return fields;
}

HKI_DEFINE hk_file_status hkm_view_open(hkm_view *view, const void *bytes, size_t length)
{
    return hki_reader_open(&view->file, hkt_fields(), (const uint8_t *)bytes, bytes != NULL ? length : 0);
}

HKI_DEFINE hk_file_status hkm_view_check(const hkm_view *view)
{
    return hki_reader_check(&view->file, hkt_fields());
}

HKI_DEFINE size_t hkm_view_size(const hkm_view *view)
{
    return view->file.count;
}

HKI_DEFINE size_t hkm_view_bytes(const hkm_view *view)
{
    return view->file.length;
}

HKI_DEFINE_HOT bool hkm_view_at(const hkm_view *view, size_t number, hkt_entry *out)
{
    hki_reader_approach(&view->file, number);
    return hki_reader_entry(&view->file, hkt_fields(), number, (void *)&out->key, (void *)HKI_VALUE_OF(out));
}

HKI_DEFINE_HOT size_t hkt_view_find(const hkm_view *view, hkt_key key, hkt_value *out)
{
    const hki_fields fields = hkt_fields();
    return hki_reader_find(&view->file, fields, hki_file_key_at(fields.key, (const void *)&key), (void *)out);
}

HKI_DEFINE_HOT size_t hkt_view_find_slice(const hkm_view *view, const char *bytes, size_t length,
                                          hkt_value *out)
{
    const hki_file_key key = {{bytes, length}, {0, 0}};
    return hki_reader_find(&view->file, hkt_fields(), key, (void *)out);
}
