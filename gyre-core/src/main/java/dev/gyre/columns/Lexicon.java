package dev.gyre.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** The words that people put in headers, in lower case and without accents. */
public final class Lexicon {
  /** Words that name an end outright, so that a row with one of each is surely a header. */
  public static final List<String> SOURCES =
      list(
          """
          source from src origin sender orig originator quelle von absender herkunft origen origem
          origine expediteur remitente remetente mittente herkomst afzender nadawca откуда источник
          отправитель 起点 出发地 送信元 출발지
          """);

  public static final List<String> TARGETS =
      list(
          """
          target to dst dest destination tgt trg receiver recipient ziel nach empfanger cible
          destinataire destino destinatario destinazione bestemming ontvanger odbiorca куда цель
          получатель 终点 終点 目的地 送信先 도착지
          """);

  /** What may stand beside those words; identifiers come before names, which may repeat. */
  public static final List<String> FILLERS =
      list(
          "id nodeid vertexid node vertex s name nodename label ip address addr account user userid");

  /** Words that tell an end's side even where the other end has no such word. */
  public static final Set<String> GIVERS =
      set(
          """
          sending originating payer payor paying remitter remitting ordering caller calling citing
          referring referrer referer referencing shipper consignor donor giver presynaptic pickup
          departure departing speaker upstream predecessor quell auftraggeber zahler anrufer
          emisor emetteur pagador payeur ordenante ordinante плательщик
          """);

  public static final Set<String> TAKERS =
      set(
          """
          receiving payee beneficiary callee called cited referenced consignee addressee into
          postsynaptic dropoff arrival arriving listener downstream successor mentioned followee
          followed retweeted begunstigter zahlungsempfanger angerufener beneficiario beneficiaire
          """);

  /** Words that tell the sides only together, since each also means other things. */
  public static final List<String[]> OPPOSITES =
      pairs(
          """
          source/sink start/end start/stop start/finish begin/end parent/child pre/post
          exporter/importer exporting/importing export/import subject/object regulator/target
          tf/target ligand/receptor bait/prey ego/alter cause/effect pu/do o/d
          init/term loading/discharge load/unload embark/disembark org/des ori/des h/w
          dep/arr coo/coa origin/asylum home/work residence/workplace prev/next previous/next previous/current prev/curr
          current/next old/new before/after entry/exit boarding/alighting rental/return
          checkout/return debit/credit debtor/creditor debited/credited by/to by/for tx/rx
          sent/received start/ende abfahrt/ankunft versand/empfang abgang/zugang fortzug/zuzug
          wohnort/arbeitsort depart/arrivee debut/fin
          de/vers de/a de/para da/a desde/hasta desde/hacia salida/llegada inicio/fin inicio/fim
          partenza/arrivo van/naar bron/doel fra/til fran/till kalla/mal od/do z/do skad/dokad
          odkud/kam honnan/hova mista/mihin nereden/nereye kaynak/hedef asal/tujuan dari/ke от/до
          из/в 源/目标 始点/終点 起始/终止 出发/到达 出発/到着 출발/도착 发送/接收 付款/收款 转出/转入
          主叫/被叫
          """);

  /** Marks that tell two columns of one kind apart, and give only their order. */
  public static final List<String[]> PAIRED =
      pairs("1/2 a/b u/v i/j s/t x/y 0/1 left/right first/second one/two tail/head head/tail");

  /** Words for things that are vertices. */
  public static final Set<String> NOUNS =
      set(
          """
          node vertex id name gene protein user person actor account page paper author entity item
          word interactor species neuron character predator prey consumer resource ego alter
          package dependency module library class function method file service component task job
          employee student pupil teacher mentor member customer client supplier vendor buyer seller
          lender borrower company firm bank product article patent station stop airport city town
          country host server domain url site player team winner loser agent patient doctor
          respondent table repo project course book film artist band club school hospital language
          topic concept term skill tool part assembly material ingredient recipe drug disease
          compound enzyme plant animal river port district place room device router crate
          gem app script view model process stage state event team group department knoten noeud nodo paket modul paquet paquete
          """);

  /** Words for what a row's other vertex is to its first. */
  public static final Set<String> RELATIONS =
      set(
          """
          requires require required requirement requirements needs depends dependencies dependent
          deps uses imports includes calls invokes cites references follows likes knows trusts eats
          feeds links linked mentions contains blocks extends inherits implements supplies pays owes
          owns manages reports regulates activates inhibits infects influences precedes triggers
          causes beats friend friends neighbor neighbors neighbour neighbours contact contacts
          partner manager supervisor boss advisor adviser parent parents child children prerequisite
          prerequisites prereq nominee nomination nom alter choice pick link next successors predecessors
          targets rival opponent ally synonym sponsor owner helps visits sends serves loads reads
          writes pollinates borrows quotes hires teaches benotigt braucht requiere depende freund freundin ami amigo wahl choix
          """);

  /** Participles after which "by" names the source, as in cited_by. */
  public static final Set<String> DONE_BY =
      set(
          """
          cited called referenced imported required needed used paid sent referred invited
          nominated infected mentioned eaten linked included regulated supplied
          """);

  /** Names of weights, in order of preference. */
  public static final List<String> WEIGHTS =
      list(
          """
          weight weights edgeweight wt w gewicht poids peso value amount count strength score freq
          frequency flow n
          """);

  /** Other words for how much. */
  public static final Set<String> QUANTITIES =
      set(
          """
          counts amounts values scores cnt total sum volume quantity qty amt betrag anzahl menge montant cantidad importe
          monto valor quantidade importo aantal bedrag вес сумма количество 权重 数量 金额
          """);

  public static final Set<String> TIMES =
      set(
          """
          time timestamp ts date datetime sec secs year yr quarter month week day hour minute tick step round
          period epoch frame wave zeit datum jahr monat annee mois jour ano mes dia fecha anno jaar
          """);

  /** Words for numbers that measure something, and so name no vertex. */
  public static final Set<String> MEASURES =
      set(
          """
          duration length distance size age price cost fare fee rate rating delay speed capacity
          probability prob percent pct days hours minutes seconds km miles lat latitude lon lng
          longitude bytes packets
          """);

  /** Words for columns that describe an arc, and neither name nor weigh it. */
  public static final Set<String> DETAILS =
      set(
          """
          type kind category status relation relationship interaction predicate color colour note
          notes comment description currency unit port sign layer key index label code flag is
          """);

  /** Names of a column that is true where a row has a direction, or where it has none. */
  public static final Set<String> ONE_WAY =
      set("directed directional oneway unidirectional gerichtet einbahn sensunique dirigido");

  public static final Set<String> TWO_WAY =
      set(
          """
          undirected bidirectional bidirected bidir twoway 2way bothways bothdirections both mutual
          reciprocal reciprocated symmetric symmetrical reversible duplex ungerichtet beidseitig bidirektional
          beide bidirectionnel bidireccional doublesens
          """);

  /** Other words for the way in which a row runs. */
  static final Set<String> WAYS =
      set("in out incoming outgoing inbound outbound forward backward reverse");

  /** The {@link #kind} of people and organisations, whose many names are often just their roles. */
  public static final String AGENT = "person";

  /** Words for one kind of thing stand together. */
  private static final List<String> KINDS =
      list(
          """
          person/user/uid/customer/client/member/reader/viewer/listener/visitor/student/pupil/teacher/author/actor/director/player/employee/patient/doctor/buyer/seller/shopper/guest/voter/reviewer/developer/contributor/account/supplier/vendor/investor/kunde/usuario/cliente/utilisateur
          movie/film/video/show/anime book/isbn song/track album artist/band playlist game item/iid/product/sku/artikel/producto/produit
          paper/article/publication/document/doc post/tweet/comment/question/answer/thread/message page/url/site/website
          course/lecture/lesson order/basket/invoice/transaction/session event/meeting tag/topic/category/genre/keyword word/term
          project/repo/repository group/team/club/committee/board company/firm/business/store/shop/merchant/restaurant
          place/venue/location/poi/hotel/listing drug/compound disease/diagnosis gene/protein recipe ingredient skill job plant pollinator
          """);

  private Lexicon() {}

  /** Returns the kind of thing that a noun names, singular or plural; or null if it is unknown. */
  public static @Nullable String kind(String noun) {
    for (String kind : KINDS) {
      List<String> words = List.of(kind.split("/", -1));
      if (words.contains(noun) || words.contains(noun.replaceFirst("s$", ""))) {
        return words.get(0);
      }
    }
    return null;
  }

  private static List<String> list(String words) {
    List<String> list = new ArrayList<>();
    StringTokenizer tokens = new StringTokenizer(words);
    while (tokens.hasMoreTokens()) {
      list.add(tokens.nextToken());
    }
    return List.copyOf(list);
  }

  static Set<String> set(String words) {
    return Set.copyOf(list(words));
  }

  private static List<String[]> pairs(String words) {
    List<String[]> pairs = new ArrayList<>();
    for (String pair : list(words)) {
      pairs.add(pair.split("/", 2));
    }
    return List.copyOf(pairs);
  }
}
