// Vanetza's encoder and decoder of DENMs and CPMs, for VanetzaMessagesTest. It needs only Vanetza's generated ASN.1
// code.
//   messages TYPE          decodes each line of hexadecimal digits on stdin
//   messages TYPE COUNT    makes random messages, in which each optional part and alternative may occur
// TYPE is denm, denm2 (release 2) or cpm. Each message is printed as its digits, a space, and what they decode to as
// XML.
#include <BIT_STRING.h>
#include <BOOLEAN.h>
#include <INTEGER.h>
#include <NativeEnumerated.h>
#include <asn_SET_OF.h>
#include <asn_application.h>
#include <constr_CHOICE.h>
#include <constr_SEQUENCE.h>
#include <constr_SEQUENCE_OF.h>
#include <uper_decoder.h>
#include <uper_encoder.h>
#include <xer_encoder.h>

extern asn_TYPE_descriptor_t asn_DEF_DENM, asn_DEF_Vanetza_ITS2_DENM, asn_DEF_Vanetza_ITS2_CollectivePerceptionMessage;

enum { MOST_BYTES = 2200 };
static long message_id;

static long between(long least, long most)
{
    return least + (random() << 31 | random()) % (most - least + 1);
}

static int is(const char* name, const char* other)
{
    return strcasecmp(name, other) == 0;
}

// Places lie near 48 N, 11 E, and times within the first hour. The greatest value often means "unavailable".
static long number(const char* member, const char* type, const asn_per_constraint_t* range)
{
    if (is(member, "protocolVersion"))
        return 2;
    if (is(member, "messageId"))
        return message_id;
    if (is(member, "vehicleSubClass"))
        return between(5, 11);
    if (is(type, "Latitude"))
        return between(479000000, 481000000);
    if (is(type, "Longitude"))
        return between(109000000, 111000000);
    if (is(type, "TimestampIts"))
        return between(0, 3600000);
    if ((range->flags & APC_EXTENSIBLE) && between(0, 9) == 0)
        return range->upper_bound + 300;
    return between(0, 19) == 0 ? range->upper_bound : between(range->lower_bound, range->upper_bound);
}

static void fill(const asn_TYPE_descriptor_t* type, const asn_TYPE_member_t* member, void** value);

static void fill_member(const asn_TYPE_member_t* member, void* parent)
{
    void* place = (char*)parent + member->memb_offset;
    fill(member->type, member, (member->flags & ATF_POINTER) ? place : &place);
}

static void choose(const asn_TYPE_descriptor_t* type, void* value, int index)
{
    *(int*)((char*)value + ((const asn_CHOICE_specifics_t*)type->specifics)->pres_offset) = index + 1;
    fill_member(&type->elements[index], value);
}

static void fill_sequence(const asn_TYPE_descriptor_t* type, void* value)
{
    for (unsigned index = 0; index < type->elements_count; index++) {
        const asn_TYPE_member_t* member = &type->elements[index];
        if (member->flags & ATF_OPEN_TYPE) {
            // The id of a CPM's container comes first, and counts from 1.
            *(long*)value = between(1, member->type->elements_count);
            choose(member->type, (char*)value + member->memb_offset, *(long*)value - 1);
        } else if (!member->optional || is(member->name, "objectId") || between(0, 2) > 0) {
            // These two have text, for which there is no random filling here.
            if (!is(member->name, "carryingDangerousGoods") && !is(member->name, "vehicleIdentification")) {
                fill_member(member, value);
            }
        }
    }
}

static void* made(void** value, size_t bytes)
{
    return *value ? *value : (*value = calloc(1, bytes));
}

static void fill(const asn_TYPE_descriptor_t* type, const asn_TYPE_member_t* member, void** value)
{
    const asn_per_constraints_t* limits = member ? member->encoding_constraints.per_constraints : NULL;
    limits = limits ? limits : type->encoding_constraints.per_constraints;
    if (type->op == &asn_OP_SEQUENCE) {
        fill_sequence(type, made(value, ((const asn_SEQUENCE_specifics_t*)type->specifics)->struct_size));
    } else if (type->op == &asn_OP_CHOICE) {
        made(value, ((const asn_CHOICE_specifics_t*)type->specifics)->struct_size);
        choose(type, *value, between(0, type->elements_count - 1));
    } else if (type->op == &asn_OP_SEQUENCE_OF) {
        made(value, ((const asn_SET_OF_specifics_t*)type->specifics)->struct_size);
        long count = limits->size.lower_bound + between(0, 2);
        for (long index = 0; index < count && index < limits->size.upper_bound; index++) {
            void* element = NULL;
            fill(type->elements->type, type->elements, &element);
            asn_set_add(*value, element);
        }
    } else if (type->op == &asn_OP_NativeInteger) {
        *(long*)made(value, sizeof(long)) = number(member->name, type->name, &limits->value);
    } else if (type->op == &asn_OP_INTEGER) {
        asn_long2INTEGER(made(value, sizeof(INTEGER_t)), number(member->name, type->name, &limits->value));
    } else if (type->op == &asn_OP_NativeEnumerated) {
        const asn_INTEGER_specifics_t* names = type->specifics;
        *(long*)made(value, sizeof(long)) = names->value2enum[between(0, names->map_count - 1)].nat_value;
    } else if (type->op == &asn_OP_BOOLEAN) {
        *(BOOLEAN_t*)made(value, sizeof(BOOLEAN_t)) = between(0, 1);
    } else if (type->op == &asn_OP_BIT_STRING) {
        BIT_STRING_t* bits = made(value, sizeof(BIT_STRING_t));
        bits->size = (limits->size.lower_bound + 7) / 8;
        bits->bits_unused = 8 * bits->size - limits->size.lower_bound;
        bits->buf = memset(calloc(1, bits->size + 1), 0xff, bits->size);
    } else {
        made(value, 256); // NULL, or an empty string
    }
}

static int print_part(const void* text, size_t bytes, void* unused)
{
    return fwrite(text, 1, bytes, stdout) < bytes;
}

static int print(const asn_TYPE_descriptor_t* type, const unsigned char* bytes, size_t count)
{
    void* message = NULL;
    asn_dec_rval_t read = uper_decode_complete(NULL, type, &message, bytes, count);
    if (read.code != RC_OK || read.consumed != count)
        return 0;
    for (size_t index = 0; index < count; index++)
        printf("%02x", bytes[index]);
    printf(" ");
    xer_encode(type, message, XER_F_CANONICAL, print_part, NULL);
    return printf("\n");
}

int main(int count, char** arguments)
{
    if (count < 2)
        return 2;
    const asn_TYPE_descriptor_t* type = is(arguments[1], "cpm")     ? &asn_DEF_Vanetza_ITS2_CollectivePerceptionMessage
                                        : is(arguments[1], "denm2") ? &asn_DEF_Vanetza_ITS2_DENM
                                                                    : &asn_DEF_DENM;
    message_id = is(arguments[1], "cpm") ? 14 : 1;
    static unsigned char bytes[1 << 14];
    if (count > 2) {
        for (long left = atol(arguments[2]); left > 0;) {
            void* message = NULL;
            fill(type, NULL, &message);
            long bits = uper_encode_to_buffer(type, NULL, message, bytes, MOST_BYTES).encoded;
            left -= bits > 0 && print(type, bytes, (bits + 7) / 8);
        }
        return 0;
    }
    static char line[2 * sizeof bytes];
    while (scanf("%32767s", line) == 1) {
        size_t length = strlen(line) / 2;
        for (size_t index = 0; index < length; index++)
            sscanf(line + 2 * index, "%2hhx", bytes + index);
        if (!print(type, bytes, length))
            return 1;
    }
}
