module consumer {
    requires dev.batten;
}
