/** Run from source before the demo's build: under -q, Maven itself can print nothing. */
final class Announcement {
  private Announcement() {}

  public static void main(String[] args) {
    System.out.println("Compiling the library and the examples...");
  }
}
