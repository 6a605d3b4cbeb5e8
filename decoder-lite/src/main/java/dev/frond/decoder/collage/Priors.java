package dev.frond.decoder.collage;

import dev.frond.fixed.BitModel;
import dev.frond.fixed.Fixed;

/** The odds that the models start from, fitted to photos by the tests' PriorTrainer. */
final class Priors {
  private static final int EVIDENCE = 32;

  /** A character for each model of luma, then of chroma: one of 48 points on an arcsine scale. */
  private static final String TABLE =
      "?@@@II@-9A6EO:FL5EN@MQ6IQAOS:KRCOU=NU<NT@@@F@@@@@8F@@@@9H@@@@<J@@@@>M@@@@AQ@@@@@"
          + "@@@M@@@@@EP@@@@EP@@@@IQ@@@@KS@@@@OU@@@37B@@@@@@******=@B8>A7<>4;>4:9078086,7=*29"
          + "@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@,-/5>**@:@@@1=@6*//U8*@/@/@@@@@@@@@@***,/4A.J<"
          + "D@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@=<;*:<9<*<FD=*<KG>*<LF<*<JF>*<D;9*<C;5*@E@"
          + "<,9KH?,6KIA.8HI@.5GD:12CE819DC:36DHC<5J=A6@EFA4@EDC8;C?@8<B;DA>F:CC@A=C<@C<@@@.7"
          + ":A9667*G@J?@@IBAF@@@@*B@H?@@E@?C@@@@*I@HC@@JABF@@@@*@@?D@@?B?E@@@@>;3D?7FB7760<5"
          + "0A7/271:40<62863@<7B>610260/;1//56812;85774@<5FA8/0140.:20.2.51/:528:7D@8IE;/375"
          + "21<61.44523;719=;GD;KI@.5<649;95+9<849;86@@@@@@@@@@@@@@@@@@@@@@@@@@@643<85B>720/"
          + "70/=4/036713;66565;:5C@8013503<51.25610:527;2?=7ED8049629=25/394399917;;BE7EE92:"
          + "@99@<89-@@7<<<84LG@83HD?:6@=95,JC84-NI>1,NLD81GA83.HC:3/KE<4.NJC:1@@@@@@@@@@@@@@"
          + "@@@@@@=7345IA304OJ>//TSM@6D=546E>621HB931MJE=6HB<86ID<74KG?74PMHA8;6;@EH@33@OI>6"
          + "9TQPB7FA<<?D?836GB:36MIB=8HDDA:JFA=9KKC;8NNJC;@@@@@@@@2CLR@JRUCLUUBKSU90+8<5//@:"
          + "31DA;581-0<60.@<52GC<571,/;60-A<4/GC:480+.<5.,A;2.GB:1@@@@DI@.8<1@C4@F2?I;GL5CL>"
          + "IN7FNAKQ8IQ7IR@@@G@@@@@4?@@@@5D@@@@8H@@@@;J@@@@=J@@@@@@@@I@@@@@>D@@@@>I@@@@BM@@@"
          + "@FO@@@@JR@@@6;C@@@@@@**+35:>BF<BH>DI;CJ;DJ;DJ<DK9EK4CLDJOUPG>5UKC:1UG@81UE>70UD="
          + "7.QL@4/@+++1>--@7@@@5A<5.47P@.@4@7@@@@@@@@@@***+,0A,J;D@@@@@@@@@@@@@@@@@@@@@@@@@"
          + "@@@@@@@@@@@@979+@968.:CE:-@IF>*@JE:,@GD>,<D:6,<D73-@C==.<HF>,@IIF,@HGD-<FC815GB8"
          + "28ED639DFD2@IDA4@DDD5@AJ?8@GAE2<EGD2<GGC@=:@@@@FECB:+<?C685:*J@M=@@ECAD@@@@*I@I>"
          + "@@HE??@@@@*K@M@@@FABC@@@@*H@EB@@FE??@@@@=<4C?6DB745.;32@6.174:5/<52882?<5A=610/8"
          + "//;2//4293/;73750>92D=51/15//;02/0.70-:3/763>;4D@51117/3;31/20600:4/595A<7FA9.18"
          + "536:11.19516941593:83B<6151A30>83154784@8/760=93C>322/80.>3..40712;42741=93B>401"
          + "4601<12.1.60/:42861>94E?5121712=31/1.60.;4/861?:5E@60/9411:3-/54612:60MI@62KH?84"
          + "@=655HB536MH<02MKD96FA823HB812ID;32LHD93G@862FD;46JF=57MJC>8?833:H@341MI>16RPKA7"
          + "C<626C>701GB93/LIC<5GA:63IC:53KF>62NLF>5;87<:FA44<MJ=08TQLB4D?89;D=744GC943LHD=;"
          + "GB=;:HC;83KF?74OLH?8@@@@@@@@-:FO:DPQ;FOJ=DOE;/,3;2./=70+A=5.8/,9:4,4=801A?888/,@"
          + "91-<>51<ED:<7..<901<;59@@C<@";

  private Priors() {}

  static void load(int plane, int[] models) {
    int first = plane == Parameters.LUMA ? 0 : MapSyntax.MODELS;
    for (int i = 0; i < MapSyntax.MODELS; i++) {

      int angle = (2 * (TABLE.charAt(first + i) - '(') - 47) * 341;
      models[i] =
          plane == Parameters.ALPHA
              ? BitModel.UNTRAINED
              : BitModel.of((1 << 14) + (Fixed.sine(angle) >> 1), EVIDENCE);
    }
  }
}
