// Runs Vanetza's routers on a link that loses nothing, for VanetzaCheck. It reads a topology and its events from stdin,
// and prints each frame of several hops and each delivery. Times are microseconds, and places metres east and north.
#include <GeographicLib/LocalCartesian.hpp>
#include <vanetza/common/manual_runtime.hpp>
#include <vanetza/dcc/data_request.hpp>
#include <vanetza/dcc/interface.hpp>
#include <vanetza/geonet/data_confirm.hpp>
#include <vanetza/geonet/data_indication.hpp>
#include <vanetza/geonet/pdu_conversion.hpp>
#include <vanetza/geonet/router.hpp>
#include <vanetza/geonet/transport_interface.hpp>

#include <cmath>
#include <deque>
#include <iostream>
#include <limits>

using namespace vanetza;
using namespace vanetza::geonet;
using std::chrono::microseconds;
using units::si::meter;

namespace {

const double rangeMeters = 500;
const microseconds frameTime(500);
const Clock::time_point begin = Clock::at("2020-01-01 00:00");

struct Station;
ManualRuntime runtime(begin);
MIB mib;
std::deque<Station> stations;
// Vanetza's source takes its own packet for a new one. Where duplicates are to be detected, it does not get to hear it.
bool sourceIgnoresEcho;

long now()
{
    return (runtime.now() - begin).count();
}

GeodeticPosition onEarth(double x, double y)
{
    double latitude, longitude, height;
    GeographicLib::LocalCartesian(48, 11).Reverse(x, y, 0, latitude, longitude, height);
    return {latitude * units::degree, longitude * units::degree};
}

std::unique_ptr<DownPacket> payload()
{
    auto packet = std::make_unique<DownPacket>();
    (*packet)[OsiLayer::Application] = ByteBuffer(104);
    return packet;
}

struct Station : dcc::RequestInterface, TransportInterface {
    int index = static_cast<int>(stations.size());
    MacAddress mac{2, 0, 0, 0, 0, static_cast<uint8_t>(index)};
    Router router{runtime, mib};
    double x = 0, y = 0;

    Station()
    {
        router.set_address(Address(mac));
        router.set_access_interface(this);
        router.set_transport_handler(UpperProtocol::BTP_B, this);
    }

    void updatePosition()
    {
        PositionFix fix;
        fix.latitude = onEarth(x, y).latitude;
        fix.longitude = onEarth(x, y).longitude;
        fix.confidence.semi_major = fix.confidence.semi_minor = 1 * meter;
        router.update_position(fix);
    }

    void request(const dcc::DataRequest& request, std::unique_ptr<ChunkPacket> packet) override
    {
        ByteBuffer bytes;
        for (auto layer : osi_layer_range<OsiLayer::Network, OsiLayer::Application>()) {
            ByteBuffer part;
            (*packet)[layer].convert(part);
            bytes.insert(bytes.end(), part.begin(), part.end());
        }
        MacAddress to = request.destination;
        bool isBroadcast = to == cBroadcastMacAddress;
        bool isSingleHop = bytes[5] == static_cast<uint8_t>(HeaderType::TSB_Single_Hop);
        int source = isSingleHop ? index : bytes[23];
        if (!isSingleHop) {
            Lifetime lifetime;
            lifetime.raw(bytes[2]);
            std::cout << now() << " node " << index << " sends to " << (isBroadcast ? -1 : to.octets[5]) << " hops "
                      << +bytes[3] << " lifetime " << std::lround(lifetime.decode().value() * 1000) << " bytes "
                      << bytes.size() << '\n';
        }
        for (Station& other : stations) {
            if (&other != this && std::hypot(other.x - x, other.y - y) <= rangeMeters &&
                (isBroadcast || to == other.mac) && !(sourceIgnoresEcho && other.index == source)) {
                runtime.schedule(frameTime, [=, &other](Clock::time_point) {
                    other.router.indicate(std::make_unique<UpPacket>(CohesivePacket(bytes, OsiLayer::Network)), mac,
                                          to);
                });
            }
        }
    }

    void indicate(const DataIndication& indication, std::unique_ptr<UpPacket>) override
    {
        if (indication.transport_type != TransportType::SHB && indication.source_position.gn_addr.mid() != mac) {
            std::cout << now() << " node " << index << " delivers\n";
        }
    }

    void sendSingleHop()
    {
        ShbDataRequest wanted(mib);
        wanted.upper_protocol = UpperProtocol::BTP_B;
        router.request(wanted, payload());
    }

    // Vanetza forwards topological broadcasts, but its router makes none.
    void sendTopological()
    {
        auto pdu = std::make_unique<TsbPdu>(mib);
        auto packet = payload();
        pdu->basic().next_header = NextHeaderBasic::Common;
        pdu->common().next_header = NextHeaderCommon::BTP_B;
        pdu->common().header_type = HeaderType::TSB_Multi_Hop;
        pdu->common().payload = packet->size();
        pdu->basic().hop_limit = pdu->common().maximum_hop_limit = mib.itsGnDefaultHopLimit;
        pdu->extended().source_position = router.get_local_position_vector();
        (*packet)[OsiLayer::Network] = ByteBufferConvertible(std::unique_ptr<Pdu>(std::move(pdu)));
        dcc::DataRequest link;
        link.destination = cBroadcastMacAddress;
        request(link, std::move(packet));
    }

    void sendToArea(std::istream& in)
    {
        std::string shape;
        double east, north, a, b, azimuth;
        bool carries;
        in >> shape >> east >> north >> a >> b >> azimuth >> carries;
        GbcDataRequest wanted(mib);
        wanted.upper_protocol = UpperProtocol::BTP_B;
        wanted.traffic_class.store_carry_forward(carries);
        wanted.destination.position = onEarth(east, north);
        wanted.destination.angle = units::Angle(azimuth * units::degree);
        auto twoAxes = [&](auto figure) {
            figure.a = a * meter;
            figure.b = b * meter;
            wanted.destination.shape = figure;
        };
        if (shape == "CIRCLE") {
            Circle circle;
            circle.r = a * meter;
            wanted.destination.shape = circle;
        } else if (shape == "RECTANGLE") {
            twoAxes(Rectangle());
        } else {
            twoAxes(Ellipse());
        }
        router.request(wanted, payload());
    }
};

void configure(std::istream& in)
{
    std::string area, nonArea;
    in >> area >> nonArea >> sourceIgnoresEcho >> mib.itsGnDefaultHopLimit;
    mib.itsGnAreaForwardingAlgorithm = area == "simple" ? BroadcastForwarding::SIMPLE
                                       : area == "cbf"  ? BroadcastForwarding::CBF
                                                        : BroadcastForwarding::Advanced;
    mib.itsGnNonAreaForwardingAlgorithm = nonArea == "cbf" ? UnicastForwarding::CBF : UnicastForwarding::Greedy;
    mib.itsGnMaxPacketDataRate = std::numeric_limits<decltype(mib.itsGnMaxPacketDataRate)>::max();
    mib.vanetzaDisableBeaconing = true;
    mib.vanetzaGbcMemoryCapacity = 16;
    mib.vanetzaCbfMaxCounter = area == "advanced" ? 3 : 1;
    mib.vanetzaFadingCbfCounter = sourceIgnoresEcho;
    mib.vanetzaFadingCbfCounterLifetime = 20 * units::si::second;
}

void runFor(microseconds duration)
{
    Clock::time_point end = runtime.now() + duration;
    while (runtime.next() <= end) {
        runtime.trigger(runtime.next());
    }
    runtime.trigger(end);
}

} // namespace

int main()
{
    configure(std::cin);
    std::string command;
    long number;
    while (std::cin >> command >> number) {
        if (command == "run") {
            runFor(microseconds(number));
            continue;
        }
        Station& station = number < static_cast<long>(stations.size()) ? stations[number] : stations.emplace_back();
        if (command == "place") {
            std::cin >> station.x >> station.y;
        }
        station.updatePosition();
        if (command == "single") {
            station.sendSingleHop();
        } else if (command == "topological") {
            station.sendTopological();
        } else if (command == "area") {
            station.sendToArea(std::cin);
        }
    }
    stations.clear();
}
